"""Size wind, a battery and diesel for a steady 200 kW: python pypsa_mini_grid.py hourly.csv

The costs are made up. It needs PyPSA, which Harmattan does not install.
"""

import sys

import pandas as pd
import pypsa

hours = pd.read_csv(sys.argv[1], index_col="time", parse_dates=True).tz_localize(None)

grid = pypsa.Network(snapshots=hours.index)
grid.add("Bus", "town")
grid.add("Load", "demand", bus="town", p_set=0.2)
sized = {"bus": "town", "p_nom_extendable": True}
grid.add("Generator", "wind", p_max_pu=hours.capacity_factor, capital_cost=250_000, **sized)
grid.add("Generator", "diesel", capital_cost=60_000, marginal_cost=350, **sized)
grid.add("StorageUnit", "battery", max_hours=4, capital_cost=150_000, **sized)
grid.optimize(log_to_console=False)

available = grid.generators_t.p_max_pu["wind"].mean()
print(f"Capacity factor {available:.4f}. Sizes in MW:")
print(pd.concat([grid.generators.p_nom_opt, grid.storage_units.p_nom_opt]).to_string())
