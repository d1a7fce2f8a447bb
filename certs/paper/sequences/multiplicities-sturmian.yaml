format: 2
id: multiplicities-sturmian
kind: derivation
cites: Cloitre 2026, the multiplicities are balanced and have no eventual period
claim:
  defs:
    - c = 1/sqrt(2)
    - m(v) = ceil((v + 1 - c)/c) - ceil((v - c)/c)
  formula: "(forall i, j, l >= 1: abs(sum(v, i, i + l - 1, m(v)) - sum(v, j, j + l - 1, m(v))) <= 1) and (forall p, N >= 1: exists v >= N: m(v + p) != m(v))"
proof:
  uses:
    - name: mechanical_period
      id: mechanical-period
      arbitrary: [real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - w(n) = a(n + 1) - a(n)
      formula: "forall p >= 1: forall N: (forall n >= N: w(n + p) = w(n)) implies frac(c*p) = 0"
    - name: root_irrational
      id: root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
    - name: sum_telescope
      id: sum-telescope
      arbitrary: [function f(x)]
      formula: "forall a, b: a - 1 <= b implies sum(j, a, b, f(j + 1) - f(j)) = f(b + 1) - f(a)"
  steps:
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: sqrt(2) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(2) >= 41/29"
    - arithmetic 70*h3 + 29*h2*h3 + 29*h1.2
    - "aside h4: 99/70 >= sqrt(2)"
    - arithmetic 99*h4 + 35*h4*h4 + (-35)*h1.2
    - "aside h5: sqrt(2) > 0"
    - arithmetic h3 + h5
    - "aside h6: sqrt(2) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(2))"
    - contradiction h7, h6
    - let t = 1/sqrt(2)
    - "aside h8: t > 0"
    - arithmetic h5*h8 + h7
    - "aside h9: t != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(t)"
    - contradiction h10, h9
    - "aside h11: floor(sqrt(2)) = 1"
    - "case h12: 2 of h11"
    - arithmetic h3 + floor(sqrt(2)).2 + tight(h12)
    - arithmetic h4 + floor(sqrt(2)).1 + tight(h12)
    - "case h12: 3 of root_irrational(2)"
    - arithmetic h12
    - arithmetic h12 + (-floor(sqrt(2)) - 1)*h11
    - let t1 = 1/(t)
    - "have goal: (forall i, j, l >= 1: abs(sum(v, i, i + l - 1, m(v)) - sum(v, j, j + l - 1, m(v))) <= 1) and (forall p, N >= 1: exists v >= N: m(v + p) != m(v))"
    - "have h13: forall i, j, l >= 1: abs(sum(v, i, i + l - 1, m(v)) - sum(v, j, j + l - 1, m(v))) <= 1"
    - "obtain h14: i from h13"
    - "obtain h15: j from h14.2"
    - "obtain h16: l from h15.2"
    - "fact h17: sum_telescope[v: -floor(t*t1 - t1*v)]"
    - "case h18: 2 of h17(j, j + l - 1)"
    - arithmetic h16.1 + tight(h18)
    - "case h19: 2 of h17(i, i + l - 1)"
    - arithmetic h16.1 + tight(h19)
    - let t2 = sum(v, i, i + l - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v))
    - let t3 = sum(v, j, j + l - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v))
    - "fact h20: floor(t*t1 - t1*i)"
    - "fact h21: floor(t*t1 - t1*i - t1*l)"
    - "fact h22: floor(t*t1 - t1*j)"
    - "fact h23: floor(t*t1 - t1*l - t1*j)"
    - "case h24: 2 of branch[: t3 > t2](t3 - t2, t2 - t3)"
    - arithmetic tight(h16.2) + h20.2 + h21.1 + h22.1 + h23.2 + (-1)*h18 + h19 + (-1)*h24.2
    - arithmetic tight(h16.2) + h20.1 + h21.2 + h22.2 + h23.1 + h18 + (-1)*h19 + (-1)*h24.2
    - "have h14: forall p, N >= 1: exists v >= N: m(v + p) != m(v)"
    - "obtain h15: p from h14"
    - "obtain h16: N from h15.2"
    - "case h17: 2 of mechanical_period(-t1, t*t1, p)"
    - contradiction h17, h15.1
    - "have h18: frac(-p/c) = 0"
    - "case h19: 1 of h17(N)"
    - contradiction h19, h18
    - "obtain h20: n from h19"
    - "case h21: 2 of h16.2(n)"
    - contradiction h21, h20.1
    - "case h22: 2 of h20.2"
    - arithmetic tight(h22) + (-1)*h21
    - arithmetic tight(h22) + h21
    - "have h19: p*sqrt(2) = -floor(-p/c)"
    - "case h20: 2 of h19"
    - arithmetic h20 + (-1)*h18 + (t1*p)*h7 + (-sqrt(2)*p)*h10
    - arithmetic h20 + h18 + (-t1*p)*h7 + (sqrt(2)*p)*h10
    - "case h20: 2 of h12(p)"
    - contradiction h20, h15.1
    - "case h21: 2 of h20"
    - contradiction h21, floor(sqrt(2)*p).1
    - "aside h22: floor(-t1*p) + floor(sqrt(2)*p) >= 0"
    - arithmetic h19 + floor(sqrt(2)*p).2 + tight(h22)
    - arithmetic (-1)*h19 + h21 + h22
    - "case h15: 2 of goal"
    - contradiction h15, h13
    - contradiction h15, h14
    - "aside h13: forall i: 1 > i or (forall j: 1 > j or (forall l: 1 > l or (forall v: i > v or v + 1 > l + i or sqrt(2) != 0 and t != 0) and (forall v: j > v or v + 1 > l + j or sqrt(2) != 0 and t != 0)))"
    - "obtain h14: i from h13"
    - "obtain h15: j from h14.2"
    - "obtain h16: l from h15.2"
    - "case h17: 2 of h16.2"
    - "obtain h18: v from h17"
    - "case h19: 2 of h18.3"
    - arithmetic h3 + (-1)*h19
    - arithmetic h8 + (-1)*h19
    - "obtain h18: v from h17"
    - "case h19: 2 of h18.3"
    - arithmetic h3 + (-1)*h19
    - arithmetic h8 + (-1)*h19
    - "aside h14: (exists i: i >= 1 and (exists j: j >= 1 and (exists l: l >= 1 and if(sum(v, j, l + j - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v)) > sum(v, i, l + i - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v)), sum(v, j, l + j - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v)) - sum(v, i, l + i - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v)), sum(v, i, l + i - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v)) - sum(v, j, l + j - 1, floor(t*t1 - t1*v) - floor(t*t1 - t1 - t1*v))) > 1))) or (forall p: 1 > p or (forall N: 1 > N or (forall v: N > v or sqrt(2) != 0 and t != 0)))"
    - "obtain h15: p from h14.2"
    - "obtain h16: N from h15.2"
    - "obtain h17: v from h16.2"
    - "case h18: 2 of h17.2"
    - arithmetic h3 + (-1)*h18
    - arithmetic h8 + (-1)*h18
