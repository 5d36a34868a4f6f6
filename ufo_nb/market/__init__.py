"""Delivery, settlement and backtests."""

from .backtesting import Backtest, backtest
from .life_cycle import FlexOffer, OfferBook
from .settlement import settle

__all__ = ["Backtest", "FlexOffer", "OfferBook", "backtest", "settle"]
