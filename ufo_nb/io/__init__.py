"""Files in and out."""

from .dispatch_files import read_dispatch, write_dispatch
from .energinet import fetch_prices
from .fleets import read_fleet
from .logs import read_sessions
from .offer_reader import read_offers
from .offer_writer import write_offers
from .order_files import read_order, write_order
from .prices import read_prices
from .reports import write_report
from .site_load_files import read_site_load
from .tariff_files import read_tariff

__all__ = [
    "fetch_prices",
    "read_dispatch",
    "read_fleet",
    "read_offers",
    "read_order",
    "read_prices",
    "read_sessions",
    "read_site_load",
    "read_tariff",
    "write_dispatch",
    "write_offers",
    "write_order",
    "write_report",
]
