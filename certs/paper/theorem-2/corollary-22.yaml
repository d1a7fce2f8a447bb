format: 2
id: corollary-22
kind: derivation
cites: Cloitre 2026, Corollary 22
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + alpha/2)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "forall m >= 1: (r = (2*m + 1)^2 implies (forall n >= r: a(S(n)) = n)) and (r = (2*m)^2 implies (forall n >= r: a(S(n)) != n))"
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
    - "have goal: forall m >= 1: (r = (2*m + 1)^2 implies (forall n >= r: a(S(n)) = n)) and (r = (2*m)^2 implies (forall n >= r: a(S(n)) != n))"
    - "obtain h: m from goal"
    - "fact h1: floor(m + 1/2)"
    - "aside h2: m >= floor(m + 1/2)"
    - arithmetic tight(h2) + h1.1
    - "aside h3: floor(m + 1/2) >= m"
    - arithmetic tight(h3) + h1.2
    - "have h4: r = (2*m + 1)^2 implies (forall n >= r: a(S(n)) = n)"
    - "obtain h5: n from h4.2"
    - "case h6: 3 of window_at_square(r, 2*m + 1)"
    - "aside h7: 0 >= m + 1"
    - arithmetic 2*tight(h7) + h6
    - arithmetic h.1 + h7
    - contradiction h6, h4.1
    - "case h7: 2 of h6(n).1"
    - "case h8: 2 of h7"
    - "aside h9: floor(m + 1/2) >= m + 1"
    - arithmetic 2*tight(h9) + h8
    - arithmetic h2 + h9
    - "aside h9: m >= floor(m + 1/2) + 1"
    - arithmetic 2*tight(h9) + h8
    - arithmetic h3 + h9
    - contradiction h7.2, h5.2
    - "have h5: r = (2*m)^2 implies (forall n >= r: a(S(n)) != n)"
    - "obtain h6: n from h5.2"
    - "case h7: 3 of window_at_square(r, 2*m)"
    - "aside h8: 0 >= m"
    - arithmetic 2*tight(h8) + h7
    - arithmetic h.1 + h8
    - contradiction h7, h5.1
    - "case h8: 2 of h7(n).2"
    - "case h9: 2 of h8"
    - "aside h10: floor(m) >= m + 1"
    - arithmetic 2*tight(h10) + h9
    - arithmetic floor(m).1 + h10
    - "aside h10: m >= floor(m) + 1"
    - arithmetic 2*tight(h10) + h9
    - arithmetic tight(floor(m).2) + h10
    - arithmetic (-1)*h6.2 + h8.2
    - "case h6: 2 of h.2"
    - contradiction h6, h4
    - contradiction h6, h5
    - "aside h: forall m: 1 > m or (r != 4*m + 4*m^2 + 1 or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)) and (r = 4*m + 4*m^2 + 1 and (exists n: n >= r and floor(sqrt(r)/2 + sum(j, 0, r - 1, floor(sqrt(r)/2 - j/sqrt(r) + n/sqrt(r)))/sqrt(r)) != n) or r != 4*m^2 or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0))"
    - "obtain h1: m from h"
    - "fact h2: root(r)"
    - "case h3: 2 of h1.2"
    - "obtain h4: n from h3.2"
    - "case h5: 3 of h4.2"
    - "obtain h6: j from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h6.1 + h6.2 + tight(h7)
    - "aside h8: r >= 0"
    - arithmetic h6.1 + h6.2 + tight(h8)
    - "case h9: 2 of h2"
    - contradiction h9, h8
    - "aside h10: r >= 1"
    - arithmetic h6.1 + h6.2 + tight(h10)
    - "aside h11: sqrt(r) >= 1"
    - arithmetic h11 + h10 + h9.1*h11 + h9.2
    - arithmetic (-1)*h7 + h11
    - arithmetic tight(h5) + (2*m + 1)^2 + h3.1
    - "aside h6: r >= 0"
    - arithmetic 12*h1.1 + 4*(m - 1)^2 + tight(h6) + h3.1
    - "case h7: 2 of h2"
    - contradiction h7, h6
    - "aside h8: r > 1"
    - arithmetic 12*h1.1 + 4*(m - 1)^2 + h8 + h3.1
    - "aside h9: sqrt(r) > 1"
    - arithmetic h9 + tight(h8) + h7.1*h9 + h7.2
    - arithmetic (-1)*h5 + h9
    - "obtain h4: n from h3.3"
    - "case h5: 3 of h4.2"
    - "obtain h6: j from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h6.1 + h6.2 + tight(h7)
    - "aside h8: r >= 0"
    - arithmetic h6.1 + h6.2 + tight(h8)
    - "case h9: 2 of h2"
    - contradiction h9, h8
    - "aside h10: r >= 1"
    - arithmetic h6.1 + h6.2 + tight(h10)
    - "aside h11: sqrt(r) >= 1"
    - arithmetic h11 + h10 + h9.1*h11 + h9.2
    - arithmetic (-1)*h7 + h11
    - arithmetic tight(h5) + 4*(m)^2 + h3.2
    - "aside h6: r >= 0"
    - arithmetic 8*h1.1 + 4*(m - 1)^2 + tight(h6) + h3.2
    - "case h7: 2 of h2"
    - contradiction h7, h6
    - "aside h8: r > 1"
    - arithmetic 8*h1.1 + 4*(m - 1)^2 + h8 + h3.2
    - "aside h9: sqrt(r) > 1"
    - arithmetic h9 + tight(h8) + h7.1*h9 + h7.2
    - arithmetic (-1)*h5 + h9
