format: 1
id: signs
kind: rotation-walk
claim:
  slope: sqrt(2)/2
  offset: 0
  steps:
    - {interval: "[0, 1/2)", value: 1}
    - {interval: "[1/2, 1)", value: -1}
  to: 500
  final: 0
  min: -4
  min-at: 288
  max: 3
  max-at: 119
proof:
  letters:
    - {letter: s1, interval: "[1/2, 1)"}
    - {letter: s2, interval: "[(2 - sqrt(2))/2, 1/2)"}
    - {letter: s3, interval: "[0, (2 - sqrt(2))/2)"}
  rules:
    - w1 -> s1 s2 s3
    - w2 -> s1^2 s3
    - w3 -> w1 w2 s1
    - w4 -> w1^2 s1
    - w5 -> w3 w4 w1
    - w6 -> w3^2 w1
    - w7 -> w5 w6 w3
    - w8 -> w5^2 w3
    - w9 -> w7 w8 w5
    - w10 -> w7^2 w5
    - w11 -> w9 w10 w7
    - w12 -> w9^2 w7
    - path -> w11 w12 w5 w1 s1^2
---
format: 1
id: offset
kind: rotation-walk
claim:
  slope: sqrt(3)
  offset: 1/7
  steps:
    - {interval: "[0, 1/4]", value: 0}
    - {interval: "(1/4, 1/3]", value: 11}
    - {interval: "(1/3, 1)", value: -1}
  to: 300
  final: 74
  min: -5
  min-at: 6
  max: 75
  max-at: 298
proof:
  letters:
    - {letter: s1, interval: "(1/3, 1)"}
    - {letter: s2, interval: "[0, 1/4]"}
    - {letter: s3, interval: "(1/4, 2 - sqrt(3))"}
    - {letter: s4, interval: "[2 - sqrt(3), 1/3]"}
  rules:
    - w1 -> s1^2 s2
    - w2 -> s1^2 s3
    - w3 -> w2 s1
    - w4 -> w1 s1
    - w5 -> s1 s4 s2
    - w6 -> w4^2 w5
    - w7 -> w6 w4
    - w8 -> w7^2 w6
    - w9 -> w4^2 w1
    - w10 -> w9 w3
    - w11 -> w8 w10
    - w12 -> w6 w3
    - w13 -> w8 w12
    - w14 -> w11 w13 w8
    - w15 -> w12 w7 w6
    - w16 -> w15 w10
    - w17 -> w14 w16
    - path -> s1 w1 w3 w17 w13 w7 w6 s1
---
format: 1
id: orbit-on-an-end
kind: rotation-walk
claim:
  slope: sqrt(5)
  offset: 0
  steps:
    - {interval: "[0, -6 + 3*sqrt(5)]", value: 1}
    - {interval: "(-6 + 3*sqrt(5), 1)", value: -sqrt(5)}
  to: 120
  final: 86 - 34*sqrt(5)
  min: 0
  min-at: 0
  max: 78 - 30*sqrt(5)
  max-at: 108
proof:
  letters:
    - {letter: s1, interval: "[0, -6 + 3*sqrt(5)]"}
    - {letter: s2, interval: "[3 - sqrt(5), 1)"}
    - {letter: s3, interval: "(-6 + 3*sqrt(5), 3 - sqrt(5))"}
  rules:
    - w1 -> s1^3 s2
    - w2 -> w1^4 s1
    - w3 -> s1^2 s3 s2
    - w4 -> w3 w1^3 s1
    - w5 -> w2 w4^3 w3
    - path -> w5 w2 w4 w3 w1^2 s1^2
