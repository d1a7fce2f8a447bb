format: 2
id: lemma-44b
kind: derivation
cites: Cloitre 2026, Lemma 44(b)
claim:
  arbitrary: [real gamma]
  defs:
    - "Block(m, p, q) := forall j: floor(j*gamma) = m iff p <= j <= q"
    - Deviation(p, q) = sum(j, p, q, frac(j*gamma) - 1/2)
    - K = if(gamma <= 1/3, 1 - gamma, (1 + gamma)^2/(8*gamma))
  formula: "0 < gamma <= 1/2 implies (forall m, p, q: Block(m, p, q) implies abs(Deviation(p, q)) <= K)"
proof:
  uses:
    - name: lemma_44c
      id: lemma-44c
      arbitrary: [real gamma]
      defs:
        - Deviation(p, q) = sum(j, p, q, frac(j*gamma) - 1/2)
      formula: "0 < gamma <= 1/2 implies (forall m, p, q: all(j, p, q, floor(j*gamma) = m) implies abs(Deviation(p, q)) <= (1 + gamma)^2/(8*gamma))"
    - name: progression_deviation
      id: progression-deviation
      arbitrary: [real gamma]
      defs:
        - Deviation(p, q) = sum(j, p, q, frac(j*gamma) - 1/2)
      formula: "forall m, p: forall l >= 1: all(j, p, p + l - 1, floor(j*gamma) = m) implies abs(Deviation(p, p + l - 1)) <= l*(1 - gamma*(l - 1))/2"
  steps:
    - "have goal: 0 < gamma <= 1/2 implies (forall m, p, q: Block(m, p, q) implies abs(Deviation(p, q)) <= K)"
    - "obtain h: m from goal.3"
    - "obtain h1: p from h"
    - "obtain h2: q from h1"
    - "have block: Block(m, p, q)"
    - contradiction h2.1, block
    - "have h3: all(j, p, q, floor(j*gamma) = m)"
    - "obtain h4: j from h3"
    - contradiction block(j).2, h4
    - "case h4: 3 of lemma_44c(gamma)"
    - contradiction h4, goal.1
    - contradiction h4, goal.2
    - "case h5: 2 of h4(m, p, q)"
    - contradiction h5, h3
    - "fact h6: branch[: 1/3 >= gamma](1 - gamma, 1/(8*gamma) + 2*gamma/(8*gamma) + gamma^2/(8*gamma))"
    - "have h7: not gamma > 1/3"
    - "case h8: 2 of h6"
    - contradiction h8.1, h7
    - arithmetic h2.2 + h8.2 + h5
    - "have h8: not q < p"
    - "case h9: 2 of sum_empty[j: gamma*j - floor(gamma*j) - 1/2](p, q)"
    - contradiction h9, h8
    - let t = sum(j, p, q, gamma*j - floor(gamma*j) - 1/2)
    - "case h10: 2 of branch[: 0 > t](-t, t)"
    - arithmetic h9 + h10.1
    - "case h11: 2 of h6"
    - arithmetic h2.2 + goal.2 + (-1)*h9 + (-1)*h10.2 + h11.2
    - contradiction h11.1, h7
    - let L = q - p + 1
    - "fact h9: block(q + 1)"
    - "case h10: 1 of h9.1"
    - arithmetic h10.2
    - "case h11: 2 of h9.2"
    - arithmetic h8 + tight(h11)
    - contradiction h11, h10
    - "case h12: 3 of block(q).2"
    - contradiction h12, h8
    - arithmetic h12
    - "fact h13: floor(gamma + gamma*q)"
    - "case h14: 2 of h10"
    - arithmetic goal.1 + floor(gamma*q).1 + h13.2 + h12 + tight(h14)
    - "case h15: 2 of block(q).1"
    - contradiction h15, h12
    - "case h16: 3 of block(p).2"
    - contradiction h16, h15.2
    - contradiction h16, h8
    - "have long: gamma*L > 1 - gamma"
    - "case h17: 2 of block(p - 1).1"
    - "fact h18: floor(gamma*p - gamma)"
    - "case h19: 2 of h17"
    - arithmetic long + h18.2 + h13.1 + tight(h14) + tight(h19)
    - arithmetic goal.1 + h18.1 + floor(gamma*p).2 + (-1)*h16 + tight(h19)
    - contradiction h17.1, h11
    - "have h17: L >= 2"
    - arithmetic 2*goal.2 + long + goal.1*tight(h17)
    - "aside h18: q >= p + 1"
    - contradiction h17, h18
    - "have h19: L*(1 - gamma*(L - 1))/2 <= 1 - gamma"
    - arithmetic 2*h19 + long*h18
    - "case h20: 1 of h6"
    - contradiction h20.1, h7
    - "case h21: 3 of progression_deviation(gamma, m, p, q - p + 1)"
    - contradiction h21, h8
    - contradiction h21, h3
    - arithmetic h2.2 + h19 + h20.2 + h21
    - "aside h: 0 >= gamma or gamma > 1/2 or (forall m: forall p: forall q: (exists j: floor(gamma*j) = m and (p > j or j > q) or j >= p and q >= j and floor(gamma*j) != m) or 1/3 >= gamma or 8*gamma != 0)"
    - "obtain h1: m from h.3"
    - "obtain h2: p from h1"
    - "obtain h3: q from h2"
    - arithmetic 8*h3.2 + (-1)*h3.3
