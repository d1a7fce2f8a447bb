format: 1
id: low
kind: walk-extrema
claim:
  from: 2
  to: 3
  least-margin: 0
  attained-at: [2]
  table:
    - {order: 2, min: 0, max: -1 + sqrt(2), oscillation: -1 + sqrt(2), margin: 0, inf-phi: (2 - sqrt(2))/2, sup-phi: (2 + sqrt(2))/2}
    - {order: 3, min: -4 + 2*sqrt(3), max: 0, oscillation: 4 - 2*sqrt(3), margin: -5 + 3*sqrt(3), inf-phi: -1 + sqrt(3), sup-phi: 4 - sqrt(3)}
proof:
  runs:
    - 2 0 1
    - 3 2 0
---
format: 1
id: high
kind: walk-extrema
claim:
  from: 5
  to: 26
  least-margin: 7 - 3*sqrt(5)
  attained-at: [5]
proof:
  runs:
    - 5 0 4
    - 6 5 0
    - 7 4 2
    - 8 7 0
    - 10 0 9
    - 11 10 0
    - 12 8 3
    - 13 5 7
    - 14 10 3
    - 15 14 0
    - 17 0 16
    - 18 17 0
    - 19 1 17
    - 20 19 0
    - 21 7 13
    - 22 7 14
    - 23 18 4
    - 24 23 0
    - 26 0 25
---
format: 1
id: joined
kind: walk-extrema
claim:
  from: 2
  to: 26
  least-margin: 0
  attained-at: [2]
proof:
  parts:
    - {id: low, from: 2, to: 3, least-margin: 0, attained-at: [2]}
    - {id: high, from: 5, to: 26, least-margin: 7 - 3*sqrt(5), attained-at: [5]}
---
format: 1
id: by-a-tower
kind: walk-extrema
claim:
  from: 46
  to: 46
  least-margin: 58 - 8*sqrt(46)
  attained-at: [46]
  table:
    - {order: 46, min: -124 + 18*sqrt(46), max: -183 + 27*sqrt(46), oscillation: -59 + 9*sqrt(46), margin: 58 - 8*sqrt(46), inf-phi: (104 - 9*sqrt(46))/2, sup-phi: (-12 + 9*sqrt(46))/2}
proof:
  towers:
    - order: 46
      letters:
        - {letter: s1, interval: "[0, -6 + sqrt(46))"}
        - {letter: s2, interval: "[(46 - sqrt(46))/46, 1)"}
        - {letter: s3, interval: "[-6 + sqrt(46), (46 - sqrt(46))/46)"}
      rules:
        - w1 -> s1^5 s2
        - w2 -> w1 s1
        - w3 -> s1^4 s3 s2
        - w4 -> w3 s1
        - w5 -> w2^2 w4 w3
        - w6 -> w5 w2
        - path -> w6 w2 s1^4
