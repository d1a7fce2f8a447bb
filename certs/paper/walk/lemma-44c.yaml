format: 2
id: lemma-44c
kind: derivation
cites: Cloitre 2026, Lemma 44(c)
claim:
  arbitrary: [real gamma]
  defs:
    - Deviation(p, q) = sum(j, p, q, frac(j*gamma) - 1/2)
  formula: "0 < gamma <= 1/2 implies (forall m, p, q: all(j, p, q, floor(j*gamma) = m) implies abs(Deviation(p, q)) <= (1 + gamma)^2/(8*gamma))"
proof:
  uses:
    - name: progression_deviation
      id: progression-deviation
      arbitrary: [real gamma]
      defs:
        - Deviation(p, q) = sum(j, p, q, frac(j*gamma) - 1/2)
      formula: "forall m, p: forall l >= 1: all(j, p, p + l - 1, floor(j*gamma) = m) implies abs(Deviation(p, p + l - 1)) <= l*(1 - gamma*(l - 1))/2"
  steps:
    - "have goal: 0 < gamma <= 1/2 implies (forall m, p, q: all(j, p, q, floor(j*gamma) = m) implies abs(Deviation(p, q)) <= (1 + gamma)^2/(8*gamma))"
    - "obtain h: m from goal.3"
    - "obtain h1: p from h"
    - "obtain h2: q from h1"
    - "aside h3: 8*gamma > 0"
    - arithmetic 8*goal.1 + h3
    - "aside h4: 8*gamma != 0"
    - arithmetic (-1)*h4 + h3
    - "case h5: 2 of quotient(8*gamma)"
    - contradiction h5, h4
    - "have peak: forall real l: l*(1 - gamma*(l - 1))/2 <= (1 + gamma)^2/(8*gamma)"
    - "obtain h6: l from peak"
    - arithmetic (2*gamma*l - gamma - 1)^2 + h6*h3 + (2*gamma + gamma^2 + 1)*h5
    - "have h6: not q < p"
    - "case h7: 2 of sum_empty[j: gamma*j - floor(gamma*j) - 1/2](p, q)"
    - contradiction h7, h6
    - let t = sum(j, p, q, gamma*j - floor(gamma*j) - 1/2)
    - "case h8: 2 of branch[: 0 > t](-t, t)"
    - arithmetic h7 + h8.1
    - arithmetic h2.2 + peak(0) + (-1)*h7 + (-1)*h8.2
    - "case h7: 3 of progression_deviation(gamma, m, p, q - p + 1)"
    - contradiction h7, h6
    - contradiction h7, h2.1
    - arithmetic h2.2 + peak(q - p + 1) + h7
    - "aside h: 0 >= gamma or gamma > 1/2 or (forall m: forall p: forall q: (exists j: j >= p and q >= j and floor(gamma*j) != m) or 8*gamma != 0)"
    - "obtain h1: m from h.3"
    - "obtain h2: p from h1"
    - "obtain h3: q from h2"
    - arithmetic 8*h.1 + (-1)*h3.2
