format: 2
id: root-19-word-cube
kind: automata
claim:
  defs:
    - w(k) = floor((k + 1)*sqrt(19)) - floor(k*sqrt(19))
  formula: "exists p >= 100: exists start >= 1: forall k >= start: k < start + 2*p implies w(k) = w(k + p)"
  at: [117, 1]
  least: true
proof:
  slope: -4 + sqrt(19)
