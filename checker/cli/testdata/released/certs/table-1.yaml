format: 1
id: table-1
kind: walk-extrema
cites: Cloitre 2026, Table 1
claim:
  from: 2
  to: 8
  least-margin: 0
  attained-at: [2]
  table:
    - {order: 2, min: 0, max: -1 + sqrt(2), oscillation: -1 + sqrt(2), margin: 0, inf-phi: (2 - sqrt(2))/2, sup-phi: (2 + sqrt(2))/2}
    - {order: 3, min: -4 + 2*sqrt(3), max: 0, oscillation: 4 - 2*sqrt(3), margin: -5 + 3*sqrt(3), inf-phi: -1 + sqrt(3), sup-phi: 4 - sqrt(3)}
    - {order: 5, min: 0, max: -8 + 4*sqrt(5), oscillation: -8 + 4*sqrt(5), margin: 7 - 3*sqrt(5), inf-phi: 6 - 2*sqrt(5), sup-phi: -1 + 2*sqrt(5)}
    - {order: 6, min: -13 + 5*sqrt(6), max: 0, oscillation: 13 - 5*sqrt(6), margin: -14 + 6*sqrt(6), inf-phi: (-8 + 5*sqrt(6))/2, sup-phi: (20 - 5*sqrt(6))/2}
    - {order: 7, min: -11 + 4*sqrt(7), max: -5 + 2*sqrt(7), oscillation: 6 - 2*sqrt(7), margin: -7 + 3*sqrt(7), inf-phi: sqrt(7), sup-phi: 7 - sqrt(7)}
    - {order: 8, min: -21 + 14*sqrt(2), max: 0, oscillation: 21 - 14*sqrt(2), margin: -22 + 16*sqrt(2), inf-phi: -7 + 7*sqrt(2), sup-phi: 15 - 7*sqrt(2)}
proof:
  runs:
    - 2 0 1
    - 3 2 0
    - 5 0 4
    - 6 5 0
    - 7 4 2
    - 8 7 0
