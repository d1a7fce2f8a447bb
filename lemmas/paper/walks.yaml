- path: paper/table-1.yaml
  cites: Cloitre 2026, Table 1
  args: [walk, 2..8, --table]

- path: paper/proposition-20.yaml
  cites: Cloitre 2026, Proposition 20
  args: [walk, 3..5473]

- path: examples/alternating-sqrt2-sum.yaml
  args: [sum, "(-1)^floor(k*sqrt(2))", --to, 10^50]
