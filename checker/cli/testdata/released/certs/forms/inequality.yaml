format: 1
id: tangent
kind: inequality
claim:
  variables:
    - {name: b, range: "(0, 1)"}
  formula: b^2*(1 - b) <= 4/27
proof:
  cuts:
    - {name: b, at: [2/3]}
---
format: 1
id: two-variables
kind: inequality
claim:
  variables:
    - {name: s, range: "[74, inf)"}
    - {name: g, range: "(1/3, 1/2]"}
  defs:
    - T = (1 + g)^2/(8*g) + g*(1 - g)
  formula: s*T + (1 + g)^2/(2*g) + 25/8 < s
proof:
  cuts: []
---
format: 1
id: branches
kind: inequality
claim:
  variables:
    - {name: x, range: "(-inf, inf)"}
  formula: abs(x) + 1/(1 + x^2) >= 1
proof:
  cuts:
    - {name: x, at: [-1, 0, 1]}
---
format: 1
id: surd
kind: inequality
claim:
  variables:
    - {name: x, range: "(0, inf)"}
  formula: x + 2/x >= 2*sqrt(2)
proof:
  cuts:
    - {name: x, at: [sqrt(2)]}
---
format: 1
id: open-ends
kind: inequality
claim:
  variables:
    - {name: x, range: "(0, 1)"}
  formula: 0 < x*(1 - x) and 1/x > 1
proof:
  cuts: []
---
format: 1
id: constants
kind: inequality
claim:
  variables: []
  formula: 7/5 < sqrt(2) < sqrt(3) and floor(10*sqrt(2)) = 14
proof:
  cuts: []
