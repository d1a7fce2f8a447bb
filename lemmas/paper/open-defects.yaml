# Open problem 5: the defects of higher orders.

- path: open-problems/defects/defect-returns-order-${r}.yaml
  cites: Cloitre 2026, Open problem 5
  orders: 3..15, 46, 61 non-square
  args: [returns, --defects, "${r}"]

- path: open-problems/defects/defect-substitution-order-${r}.yaml
  cites: Cloitre 2026, Open problem 5
  orders: 3..15, 46, 61 non-square
  args: [substitution, --defects, "${r}"]

- path: open-problems/defects/defect-substitution-order-3-conjugate.yaml
  cites: Cloitre 2026, Open problem 5
  args: [substitution, --defects, 3, --rule, 7 -> 19 7, --rule, 12 -> 19 7 12 7, --rule, 19 -> 19 7 12 7 7 12 7]

# Open problem 4: the digit swap.

- path: open-problems/digits/digit-swap-pell.yaml
  cites: Cloitre 2026, Open problem 4
  args: [digits, --slope, 1/sqrt(2), --offset, 1/sqrt(2), --weights, "1, 3", --largest-digit, 2]

- path: open-problems/digits/digit-swap-zeckendorf.yaml
  cites: OEIS A005206, Hofstadter's G
  args: [digits, --slope, 1/phi, --offset, 1/phi, --condition, e + f <= 1]

- path: open-problems/digits/digit-swap-sqrt3.yaml
  args: [digits, --slope, 1/sqrt(3), --offset, 1/sqrt(3), --ostrowski]

# The same commands on other input.

- path: examples/a276857-substitution.yaml
  cites: OEIS A276857
  args: [substitution, --sequence, floor(n*sqrt(7)), --rule, 2 -> 32332332332332, --rule, 3 -> 32332332332332323]

- path: examples/tiny-window-returns.yaml
  args: [returns, --slope, sqrt(7), --window, "[0, 1/10^15)"]
