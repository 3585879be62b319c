"""Speed and memory, as ratios against a peer in the same run. Run them with `./run bench`."""
