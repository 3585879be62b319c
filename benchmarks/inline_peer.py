"""The least that one could write instead: a route that calls scipy and stores nothing."""

import socket

import numpy as np
import uvicorn
from fastapi import FastAPI
from pydantic import BaseModel
from scipy.stats import weibull_min

app = FastAPI()


class Wind(BaseModel):
    speeds: list[float]


@app.post("/v1/fits")
def fit(wind: Wind) -> dict[str, float]:
    speeds = np.array(wind.speeds)
    shape, _, scale = weibull_min.fit(speeds[speeds > 0], floc=0)
    return {"shape": shape, "scale": scale}


if __name__ == "__main__":
    with socket.create_server(("127.0.0.1", 0)) as listener:
        print(f"ready at http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
        uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
