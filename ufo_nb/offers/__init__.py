"""FlexOffers: sets of schedules, in kWh per slice."""

from .approximations import inner_sfo, outer_dfo, outer_sfo, outer_tec
from .convolution import state_density
from .dfo import DFO
from .offer import Offer
from .sfo import SFO, TEC
from .slices import Slices
from .start_window import StartWindow
from .storage import StorageOffer
from .ufo import UFO, uncertain_offer

__all__ = [
    "DFO",
    "Offer",
    "SFO",
    "Slices",
    "StartWindow",
    "StorageOffer",
    "TEC",
    "UFO",
    "inner_sfo",
    "outer_dfo",
    "outer_sfo",
    "outer_tec",
    "state_density",
    "uncertain_offer",
]
