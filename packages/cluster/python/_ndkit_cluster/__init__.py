"""The client's side of @ndkit/cluster: builds Dask graphs, and runs them."""
