"""On the path while the notebooks are tested: a deprecation that our own code runs into is an error."""

import warnings

for category in [DeprecationWarning, PendingDeprecationWarning, FutureWarning]:
    warnings.filterwarnings("error", category=category, module=r"ufo_nb(\.|$)")
