format: 2
id: difference-word-sturmian
kind: derivation
cites: Cloitre 2026, the difference word is balanced and has no eventual period
claim:
  defs:
    - c = 1/sqrt(2)
    - a(n) = floor((n + 1)*c)
    - w(n) = a(n + 1) - a(n)
  formula: "(forall i, j, m >= 1: abs(sum(k, i, i + m - 1, w(k)) - sum(k, j, j + m - 1, w(k))) <= 1) and (forall p, N >= 1: exists n >= N: w(n + p) != w(n))"
proof:
  uses:
    - name: mechanical_balanced
      id: mechanical-balanced
      arbitrary: [real c, real d]
      defs:
        - a(n) = floor(c*n + d)
        - w(n) = a(n + 1) - a(n)
      formula: "forall i, j: forall m >= 0: abs(sum(k, i, i + m - 1, w(k)) - sum(k, j, j + m - 1, w(k))) <= 1"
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
    - "aside h8: floor(sqrt(2)) = 1"
    - "case h9: 2 of h8"
    - arithmetic h3 + floor(sqrt(2)).2 + tight(h9)
    - arithmetic h4 + floor(sqrt(2)).1 + tight(h9)
    - "case h9: 3 of root_irrational(2)"
    - arithmetic h9
    - arithmetic h9 + (-floor(sqrt(2)) - 1)*h8
    - let t = 1/sqrt(2)
    - "have goal: (forall i, j, m >= 1: abs(sum(k, i, i + m - 1, w(k)) - sum(k, j, j + m - 1, w(k))) <= 1) and (forall p, N >= 1: exists n >= N: w(n + p) != w(n))"
    - "have h10: forall i, j, m >= 1: abs(sum(k, i, i + m - 1, w(k)) - sum(k, j, j + m - 1, w(k))) <= 1"
    - "obtain h11: i from h10"
    - "obtain h12: j from h11.2"
    - "obtain h13: m from h12.2"
    - "case h14: 2 of mechanical_balanced(t, t, i, j, m)"
    - arithmetic h13.1 + tight(h14)
    - contradiction h14, h13.2
    - "have h11: forall p, N >= 1: exists n >= N: w(n + p) != w(n)"
    - "obtain h12: p from h11"
    - "obtain h13: N from h12.2"
    - "case h14: 2 of mechanical_period(t, t, p)"
    - contradiction h14, h12.1
    - "case h15: 2 of h14(N)"
    - contradiction h15, h13.2
    - "have h16: frac(c*p) = 0"
    - contradiction h15, h16
    - "have h17: p*sqrt(2) = 2*floor(c*p)"
    - "case h18: 2 of h17"
    - arithmetic h18 + 2*h16 + (t*p)*h1.2 + (-sqrt(2)*p)*h7
    - arithmetic h18 + (-2)*h16 + (-t*p)*h1.2 + (sqrt(2)*p)*h7
    - "case h18: 2 of h9(p)"
    - contradiction h18, h12.1
    - "case h19: 2 of h18"
    - contradiction h19, floor(sqrt(2)*p).1
    - "aside h20: floor(sqrt(2)*p) >= 2*floor(t*p)"
    - arithmetic h17 + floor(sqrt(2)*p).2 + tight(h20)
    - arithmetic (-1)*h17 + h19 + h20
    - "case h12: 2 of goal"
    - contradiction h12, h10
    - contradiction h12, h11
    - "aside h10: forall i: 1 > i or (forall j: 1 > j or (forall m: 1 > m or (forall k: i > k or k + 1 > m + i or sqrt(2) != 0) and (forall k: j > k or k + 1 > m + j or sqrt(2) != 0)))"
    - "obtain h11: i from h10"
    - "obtain h12: j from h11.2"
    - "obtain h13: m from h12.2"
    - "case h14: 2 of h13.2"
    - "obtain h15: k from h14"
    - arithmetic (-1)*h15.3 + h3
    - "obtain h15: k from h14"
    - arithmetic (-1)*h15.3 + h3
    - "aside h11: (exists i: i >= 1 and (exists j: j >= 1 and (exists m: m >= 1 and if(sum(k, j, m + j - 1, floor(2*t + t*k) - floor(t + t*k)) > sum(k, i, m + i - 1, floor(2*t + t*k) - floor(t + t*k)), sum(k, j, m + j - 1, floor(2*t + t*k) - floor(t + t*k)) - sum(k, i, m + i - 1, floor(2*t + t*k) - floor(t + t*k)), sum(k, i, m + i - 1, floor(2*t + t*k) - floor(t + t*k)) - sum(k, j, m + j - 1, floor(2*t + t*k) - floor(t + t*k))) > 1))) or (forall p: 1 > p or (forall N: 1 > N or (forall n: N > n or sqrt(2) != 0)))"
    - "obtain h12: p from h11.2"
    - "obtain h13: N from h12.2"
    - "obtain h14: n from h13.2"
    - arithmetic (-1)*h14.2 + h3
