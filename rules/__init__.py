"""What applies when, as YAML rules, and the engines that match them."""
