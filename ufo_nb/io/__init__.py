"""Files in and out: prices, fleets and charging logs, as people have them."""

from ufo_nb.io.energinet import fetch_prices
from ufo_nb.io.fleets import read_fleet
from ufo_nb.io.logs import read_sessions
from ufo_nb.io.prices import read_prices

__all__ = ["fetch_prices", "read_fleet", "read_prices", "read_sessions"]
