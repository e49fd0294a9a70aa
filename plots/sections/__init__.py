"""Each module has build(results, report), and adds nothing when its experiments are absent."""
