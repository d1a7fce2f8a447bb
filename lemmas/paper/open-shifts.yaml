# Depth 1 for the orders up to 30 is in shifts.yaml.
- path: open-problems/shifts/shifts-r${r}-depth-1.yaml
  cites: Cloitre 2026, Problem 2
  orders: 31..50 non-square
  args: [shifts, --order, "${r}"]

- path: open-problems/shifts/shifts-r${r}-depth-2.yaml
  cites: Cloitre 2026, Problem 2
  orders: 2..50 non-square
  args: [shifts, --order, "${r}", --depth, "2", --infinitely-often]

- path: open-problems/shifts/shifts-r${r}-depth-${depth}.yaml
  cites: Cloitre 2026, Problem 2
  orders: 2..10 non-square
  cases: [{depth: 3}, {depth: 4}]
  args: [shifts, --order, "${r}", --depth, "${depth}", --infinitely-often]

# The ends of the sets of depths 1 and 2 in closed form, compared at each order n.
# low(r, j) is the sawtooth just after its drop at the phase of j, and bound(r, D)
# is the shift d with d(sqrt(r) + 1) - (r - 1)/2 = D.
- path: open-problems/shifts/shifts-strictly-inside.yaml
  cites: Cloitre 2026, Problem 2
  args:
    - prove
    - frac(sqrt(n)) = 0 or left2(n) < left1(n) < right1(n) < right2(n)
    - --def=phase(r, j) = frac(j/sqrt(r))
    - --def=low(r, j) = sum(i, j - r + 1, j, phase(r, i))
    - --def=bound(r, D) = (D + (r - 1)/2)/(sqrt(r) + 1)
    - --def=left1(r) = bound(r, greatest(j, 0, r - 1, low(r, j) + 1)/sqrt(r))
    - --def=left2(r) = bound(r, greatest(j, 1, r - 1, if(phase(r, j) <= phase(r, 1), low(r, j) + 1, 0))/sqrt(r))
    - --def=right1(r) = bound(r, 1 + least(j, 0, r - 1, low(r, j))/sqrt(r))
    - --def=right2(r) = bound(r, 1 + least(j, -1, r - 1, if(phase(r, j) >= phase(r, -1), low(r, j), r))/sqrt(r))
    - --from=3
    - --to=50

- path: open-problems/shifts/square-r${r}-depth-${depth}.yaml
  cites: Cloitre 2026, Problem 2
  orders: 4, 9, 16, 25, 36, 49, 64, 81, 100
  cases: [{depth: 1}, {depth: 2}]
  args: [shifts, --order, "${r}", --depth, "${depth}", --infinitely-often]

- path: open-problems/shifts/square-r${r}-depth-3.yaml
  cites: Cloitre 2026, Problem 2
  orders: 4, 9, 16, 25, 36
  args: [shifts, --order, "${r}", --depth, "3", --infinitely-often]

# No shift solves the equation of an even square order. These come nearest.
- path: open-problems/shifts/square-r${r}-${name}.yaml
  cites: Cloitre 2026, Problem 2
  orders: 4, 16, 36, 64, 100
  cases: [{name: one-short, side: n - 1}, {name: one-over, side: n + 1}]
  args:
    - prove
    - a(S(n)) = ${side}
    - --def=a(n) = if(n < 1, 0, floor(n/sqrt(${r}) + d))
    - --def=S(n) = sum(j, 0, ${r - 1}, a(n - j))
    - --from=${r}
    - --solve=d
