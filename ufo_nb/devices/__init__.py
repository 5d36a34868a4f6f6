"""Devices, which describe themselves as offers."""

from .battery import Battery
from .charging_log import ChargingLog
from .device import Device, device_field
from .ev import EV
from .fleet import Fleet
from .heat_pump import HeatPump
from .wet_appliance import WetAppliance

__all__ = ["Battery", "ChargingLog", "Device", "EV", "Fleet", "HeatPump", "WetAppliance", "device_field"]
