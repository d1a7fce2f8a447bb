# The equation itself: its continuous model, its reductions, squares and the full range.

- path: paper/equation/full-range-r7-shifts.yaml
  cites: Cloitre 2026, the full-range classification, other shifts
  args: [shifts, --order, "7", --from, "1"]
