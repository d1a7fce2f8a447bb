format: 2
id: orbit-dense
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
  formula: "r >= 1 and NonSquare(r) implies (forall real u, v: 0 <= u < v <= 1 implies (forall m: exists n >= m: u < frac(n/alpha + d) < v))"
proof:
  uses:
    - name: inverse_root_irrational
      id: inverse-root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q: frac(q/alpha) = 0 implies q = 0)"
    - name: rotation_dense
      id: rotation-dense
      defs:
        - "Irrational(x) := forall q >= 1: frac(q*x) != 0"
      formula: "forall real x, y, u, v: Irrational(x) and u < v implies (forall m: exists n, p: n >= m and u < n*x + y - p < v)"
  steps:
    - "let Irrational(x) := forall q >= 1: frac(q*x) != 0"
    - "have goal: r >= 1 and NonSquare(r) implies (forall real u, v: 0 <= u < v <= 1 implies (forall m: exists n >= m: u < frac(n/alpha + d) < v))"
    - "obtain h: u from goal.3"
    - "obtain h1: v from h"
    - "obtain h2: m from h1.4"
    - "case h3: 3 of inverse_root_irrational(r)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "have h4: Irrational(1/alpha)"
    - "obtain h5: q from h4"
    - "case h6: 2 of h3(q)"
    - contradiction h6, h5.2
    - arithmetic h5.1 + (-1)*h6
    - let t = 1/sqrt(r)
    - "case h5: 3 of rotation_dense(t, d, u, v)"
    - contradiction h5, h4
    - contradiction h5, h1.2
    - "have h6: exists n: exists p: n >= m and u < n/alpha + d - p < v"
    - contradiction h5(m), h6
    - "obtain h7: n from h6"
    - "obtain h8: p from h7"
    - "have h9: floor(n/alpha + d) = p"
    - "fact h10: floor(d + t*n)"
    - "case h11: 2 of h9"
    - arithmetic h1.1 + h8.2 + h10.2 + tight(h11)
    - arithmetic h1.3 + h8.3 + h10.1 + tight(h11)
    - "have h10: d + t*n > u + floor(d + t*n) and v + floor(d + t*n) > d + t*n"
    - "case h11: 2 of h10"
    - arithmetic h8.2 + (-1)*h9 + h11
    - arithmetic h8.3 + h9 + h11
    - "case h11: 3 of h2(n)"
    - contradiction h11, h8.1
    - contradiction h11, h10.1
    - contradiction h11, h10.2
    - "aside h: 1 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 1 > r or floor(sqrt(r))^2 = r or (forall real u: forall real v: 0 > u or u >= v or v > 1 or (forall m: forall n: m > n or r >= 0 and sqrt(r) != 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: sqrt(r) >= 1"
    - arithmetic h4 + h1.1 + h3.1*h4 + h3.2
    - "obtain h5: u from h1.3"
    - "obtain h6: v from h5"
    - "obtain h7: m from h6.4"
    - "obtain h8: n from h7"
    - "case h9: 2 of h8.2"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
