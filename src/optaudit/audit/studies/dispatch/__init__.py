"""Economic-emission dispatch: share a demand for power among generators."""
