"""Delivery, settlement and backtests."""

from .backtesting import Backtest, backtest
from .dispatch import Dispatch
from .life_cycle import FlexOffer, OfferBook
from .settlement import settle

__all__ = ["Backtest", "Dispatch", "FlexOffer", "OfferBook", "backtest", "settle"]
