- path: paper/theorem-1.yaml
  cites: Cloitre 2026, Theorem 1
  args: [prove, "a(a(n) + a(n - 1)) = n", --def, "a(n) = if(n < 1, 0, floor((n + 1)/sqrt(2)))", --from, "1"]

- path: paper/theorem-3-r${r}.yaml
  cites: Cloitre 2026, Theorem 3
  orders: 2..30 non-square
  args: [shifts, --order, "${r}"]

- path: paper/theorem-4.yaml
  cites: Cloitre 2026, Theorem 4
  args: [shifts, --order, "2", --depth, "2", --infinitely-often]

- path: paper/theorem-32.yaml
  cites: Cloitre 2026, Theorem 32
  args: [shifts, --order, "3", --depth, "2", --infinitely-often]

- path: paper/remark-26-r${r}.yaml
  cites: Cloitre 2026, Remark 26
  orders: 2, 3, 5, 6
  args: [shifts, --order, "${r}", --from, "1"]
