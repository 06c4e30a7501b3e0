"""The commands around the notebooks: run, tweak, verify, report, lab and new.

No notebook imports this package, so a change here makes no notebook's stage stale.
"""
