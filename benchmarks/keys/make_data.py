"""Writes the untidy CSV files of the two notebooks: python make_data.py FOLDER."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd

rng = np.random.default_rng(7)

depots = pd.DataFrame(
    {
        "Depot ID": ["D1", "D2", "D3", "D4", "D5", "D6"],
        "Depot Name": [
            "Harbour",
            "Airport",
            "Old Town",
            "Hillside",
            "Riverside",
            "Mill Lane",
        ],
        "Region": ["South", "North", "South", "North", "East", "East"],
        "Vans": [14, 22, 9, 7, 12, 10],
    }
)


def deliveries(first_id, start, days, count, delay):
    service = rng.choice(["standard", "express", "economy"], count, p=[0.55, 0.25, 0.2])
    depot = rng.integers(0, len(depots), count)
    distance = rng.gamma(3, 6, count).round(1)
    weight = rng.lognormal(0.8, 0.7, count).round(2)
    minutes = (
        25 + delay + 2.1 * distance + 1.2 * weight + 2 * depot + rng.normal(0, 9, count)
    )
    minutes += np.select([service == "express", service == "economy"], [-12, 10], 0)
    dates = pd.Timestamp(start) + pd.to_timedelta(
        rng.integers(0, days, count), unit="D"
    )
    spellings = [str.lower, str.title, str.upper, lambda label: label + " "]
    frame = pd.DataFrame(
        {
            "Order ID": first_id + np.arange(count),
            "Order Date": dates.strftime("%d/%m/%Y"),
            "Depot ID": depots["Depot ID"].to_numpy()[depot],
            "Service Level": [rng.choice(spellings)(str(label)) for label in service],
            "Distance km": distance,
            "Weight kg": weight,
            "Delivery Minutes": minutes.round(),
            "Fee": [
                f"${fee:.2f}" for fee in 3 + 0.2 * distance + 4 * (service == "express")
            ],
            "Status": rng.choice(
                ["Delivered", "Returned", "Cancelled"], count, p=[0.9, 0.06, 0.04]
            ),
        }
    )
    frame.loc[rng.random(count) < 0.05, "Service Level"] = "Std"
    frame.loc[rng.random(count) < 0.06, "Weight kg"] = np.nan
    frame.loc[rng.random(count) < 0.03, "Delivery Minutes"] = np.nan
    frame.loc[rng.random(count) < 0.01, "Delivery Minutes"] = 999
    return pd.concat([frame, frame.sample(frac=0.02, random_state=1)])


folder = Path(sys.argv[1]) / "data"
folder.mkdir(parents=True, exist_ok=True)
depots.to_csv(folder / "depots.csv", index=False)
deliveries(10000, "2024-01-01", 182, 1500, 0).to_csv(
    folder / "deliveries_h1.csv", index=False
)
deliveries(20000, "2024-07-01", 92, 800, -4).to_csv(
    folder / "deliveries_q3.csv", index=False
)
