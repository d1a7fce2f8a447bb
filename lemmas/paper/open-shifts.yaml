# Depth 1 for the orders up to 30 is in shifts.yaml.
- path: open-problems/shifts/shifts-r${r}-depth-1.yaml
  cites: Cloitre 2026, Problem 2
  orders: 31..50 non-square
  args: [shifts, --order, "${r}"]

- path: open-problems/shifts/shifts-r${r}-depth-2.yaml
  cites: Cloitre 2026, Problem 2
  orders: 2..50 non-square
  args: [shifts, --order, "${r}", --depth, "2", --infinitely-often]
