format: 2
id: theorem-21
kind: derivation
cites: Cloitre 2026, Theorem 21
claim:
  arbitrary: [integer s]
  defs:
    - a(n) = floor(n/s + s/2)
    - S(n) = sum(j, 0, s^2 - 1, a(n - j))
  formula: "s >= 1 implies (forall n >= s^2: (mod(s, 2) = 1 implies S(n) = s*n - s*(s - 1)/2 and a(S(n)) = n) and (mod(s, 2) = 0 implies S(n) = s*n - s*(s - 2)/2 and a(S(n)) = n + 1))"
proof:
  uses:
    - name: window_at_square
      id: window-at-square
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + alpha/2)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "forall t >= 1: r = t^2 implies (forall n: (mod(t, 2) = 1 implies S(n) = t*n - t*(t - 1)/2 and a(S(n)) = n) and (mod(t, 2) = 0 implies S(n) = t*n - t*(t - 2)/2 and a(S(n)) = n + 1))"
  steps:
    - "aside h: 2*floor(s/2) + 1 >= s"
    - arithmetic tight(h) + 2*floor(s/2).2
    - "have goal: s >= 1 implies (forall n >= s^2: (mod(s, 2) = 1 implies S(n) = s*n - s*(s - 1)/2 and a(S(n)) = n) and (mod(s, 2) = 0 implies S(n) = s*n - s*(s - 2)/2 and a(S(n)) = n + 1))"
    - "obtain h1: n from goal.2"
    - "aside h2: s^2 >= 0"
    - arithmetic 2*goal.1 + (s - 1)^2 + tight(h2)
    - "case h3: 2 of root(s^2)"
    - contradiction h3, h2
    - "aside h4: s^2 >= 1"
    - arithmetic 2*goal.1 + (s - 1)^2 + tight(h4)
    - "aside h5: sqrt(s^2) >= 1"
    - arithmetic h5 + h4 + h3.1*h5 + h3.2
    - "have h6: sqrt(s^2) = s"
    - "case h7: 2 of h6"
    - arithmetic 2*h7 + h7*h7 + 2*h5*h7 + h3.2
    - arithmetic 2*h7 + h7*h7 + 2*goal.1*h7 + (-1)*h3.2
    - "aside h7: s > 0"
    - arithmetic goal.1 + h7
    - "aside h8: s != 0"
    - arithmetic (-1)*h8 + tight(h7)
    - "case h9: 2 of quotient(s)"
    - contradiction h9, h8
    - "aside h10: sqrt(s^2) > 0"
    - arithmetic goal.1 + h6 + h10
    - "aside h11: sqrt(s^2) != 0"
    - arithmetic (-1)*h11 + h10
    - "case h12: 2 of quotient(sqrt(s^2))"
    - contradiction h12, h11
    - "case h13: 3 of window_at_square(s^2, s)"
    - contradiction h13, goal.1
    - "case h14: 2 of h13"
    - arithmetic h14
    - arithmetic h14
    - let t = 1/sqrt(s^2)
    - "aside h14: sqrt(s^2)/2 + n*t = s/2 + n/s"
    - "case h15: 2 of h14"
    - arithmetic (1 - 2*n*t/s)*h6 + 2*h15 + (-2*n*t)*h9 + (2*n/s)*h12
    - arithmetic (2*n*t/s - 1)*h6 + 2*h15 + (2*n*t)*h9 + (-2*n/s)*h12
    - "case h15: 2 of equals[z: sum(j, 0, s^2 - 1, floor(z - j*t))](sqrt(s^2)/2 + n*t, s/2 + n/s)"
    - contradiction h15, h14
    - "aside h16: 1/s = t"
    - "case h17: 2 of h16"
    - arithmetic h17 + (t/s)*h6 + (t)*h9 + (-1/s)*h12
    - arithmetic h17 + (-t/s)*h6 + (-t)*h9 + (1/s)*h12
    - "case h17: 2 of equals[z: sum(j, 0, s^2 - 1, floor(s/2 + n/s + j*z))](-t, -1/s)"
    - contradiction h17, h16
    - let t1 = sum(j, 0, s^2 - 1, floor(s/2 - j/s + n/s))
    - "fact h18: floor(s/2 + t1/s)"
    - "case h19: 2 of h13(n).2"
    - "case h20: 2 of h19"
    - arithmetic 2*floor(s/2).1 + tight(h20)
    - "case h21: 2 of h13(n).1"
    - "case h22: 2 of h21"
    - arithmetic tight(h20) + tight(h22)
    - arithmetic h + tight(h22)
    - "case h22: 1 of h1.2"
    - contradiction h22.1, h19
    - "case h23: 2 of h22.2"
    - "case h24: 2 of h23"
    - "aside h25: s + 2*s*n >= s^2 + 2*t1 + 1"
    - arithmetic tight(h25) + 2*h24
    - arithmetic 2*h21.1 + h25 + (-2)*h15 + (-2)*h17
    - "aside h25: s^2 + 2*t1 >= s + 2*s*n + 1"
    - arithmetic tight(h25) + 2*h24
    - arithmetic (-2)*h21.1 + h25 + 2*h15 + 2*h17
    - "case h24: 2 of h23"
    - arithmetic (s/s - 1)*h6 + 2*h18.2 + 2*tight(h24) + (2*n - sqrt(s^2) + 1)*h9 + (2/s)*h21.1 + (-2/s)*h15 + (-2/s)*h17
    - arithmetic (1 - s/s)*h6 + 2*h18.1 + 2*tight(h24) + (sqrt(s^2) - 2*n - 1)*h9 + (-2/s)*h21.1 + (2/s)*h15 + (2/s)*h17
    - "case h20: 1 of h13(n).1"
    - arithmetic goal.1 + 2*h19.1 + (-2)*h20.1
    - "case h21: 2 of h1.2"
    - contradiction h21.1, h20
    - "case h22: 2 of h21.2"
    - "case h23: 2 of h22"
    - "aside h24: 2*s + 2*s*n >= s^2 + 2*t1 + 1"
    - arithmetic tight(h24) + 2*h23
    - arithmetic 2*h19.1 + h24 + (-2)*h15 + (-2)*h17
    - "aside h24: s^2 + 2*t1 >= 2*s + 2*s*n + 1"
    - arithmetic tight(h24) + 2*h23
    - arithmetic (-2)*h19.1 + h24 + 2*h15 + 2*h17
    - "case h23: 2 of h22"
    - arithmetic (s/s - 1)*h6 + 2*h18.2 + 2*tight(h23) + (2*n - sqrt(s^2) + 2)*h9 + (2/s)*h19.1 + (-2/s)*h15 + (-2/s)*h17
    - arithmetic (1 - s/s)*h6 + 2*h18.1 + 2*tight(h23) + (sqrt(s^2) - 2*n - 2)*h9 + (-2/s)*h19.1 + (2/s)*h15 + (2/s)*h17
    - "aside h1: 1 > s or (forall n: s^2 > n or (s != 2*floor(s/2) + 1 or (forall j: 0 > j or j + 1 > s^2 or s != 0) and (s^2/2 + sum(j, 0, s^2 - 1, floor(s/2 - j/s + n/s)) != s/2 + s*n or (forall j: 0 > j or j + 1 > s^2 or s != 0) and s != 0)) and (s = 2*floor(s/2) + 1 and (s^2/2 + sum(j, 0, s^2 - 1, floor(s/2 - j/s + n/s)) != s/2 + s*n or floor(s/2 + sum(j, 0, s^2 - 1, floor(s/2 - j/s + n/s))/s) != n) or s != 2*floor(s/2) or (forall j: 0 > j or j + 1 > s^2 or s != 0) and (s^2/2 + sum(j, 0, s^2 - 1, floor(s/2 - j/s + n/s)) != s + s*n or (forall j: 0 > j or j + 1 > s^2 or s != 0) and s != 0)))"
    - "obtain h2: n from h1.2"
    - "case h3: 2 of h2.2"
    - "case h4: 2 of h3.2"
    - "obtain h5: j from h4"
    - arithmetic h1.1 + (-1)*h5.3
    - "case h5: 1 of h4.2"
    - arithmetic h1.1 + (-1)*h5
    - "obtain h6: j from h5"
    - arithmetic h1.1 + (-1)*h6.3
    - "case h4: 2 of h3.3"
    - "obtain h5: j from h4"
    - arithmetic h1.1 + (-1)*h5.3
    - "case h5: 1 of h4.2"
    - arithmetic h1.1 + (-1)*h5
    - "obtain h6: j from h5"
    - arithmetic h1.1 + (-1)*h6.3
