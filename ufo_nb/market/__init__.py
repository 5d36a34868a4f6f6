"""Orders, delivery, settlement and backtests."""

from .backtesting import Backtest, backtest
from .dispatch import Dispatch
from .life_cycle import FlexOffer, OfferBook
from .orders import Order, order
from .settlement import settle, settle_reserve

__all__ = [
    "Backtest",
    "Dispatch",
    "FlexOffer",
    "OfferBook",
    "Order",
    "backtest",
    "order",
    "settle",
    "settle_reserve",
]
