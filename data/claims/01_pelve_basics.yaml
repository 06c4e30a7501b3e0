paper: assa
parameters:
  level: 0.01
  t_degrees: [2.0, 3.0]
  lognormal_sigmas: [0.2, 0.5, 1.0]
  far_levels: [1.0e-10, 1.0e-11]
other_parameters: {}
findings:
  - title: The PELVE curve of a lognormal law with σ = 1 rises in the tail, but not at every level
    explanation: >-
      The paper describes this curve as increasing, and the law's inverse hazard rate as concave.
      Both are so at tail probabilities up to about 0.23; beyond that the curve falls slightly, from
      3.264 to 3.248 at 0.3. The paper's pictures, which we have not seen, may show only the tail.
    consequence: detail
    claims: [assa-f3-ln-1, assa-f13-ln-1]
    figure: figure_3
  - title: Three of the twelve cells of Table 3 are off in their last digits
    explanation: >-
      The table gives PELVE at tail probabilities of 1e-10 and 1e-11. It prints 2.6909, 2.7287 and
      2.7944 where two independent computations give 2.69108, 2.72985 and 2.79432. Rounding in 1 −
      level can explain the first, for the normal law; for the two lognormal cells we found no
      cause. No conclusion depends on these digits.
    consequence: detail
    claims: [assa-t3-n-1e-11, assa-t3-ln-0.2-1e-11, assa-t3-ln-0.5-1e-10]
    figure: table_3_gaps
  - title: A gamma law's hazard rate is not concave for shapes above 2
    explanation: >-
      The paper offers gamma laws of any shape above 1 as examples of a concave hazard rate, which
      makes PELVE decrease in the level. For a shape above 2, such as our example 3, the rate starts
      out convex. That law's PELVE decreases all the same, by the paper's Theorem 3.
    consequence: detail
    claims: [assa-c1-gamma-3]
    figure: side_remarks
  - title: One step in the proof of Example 6 has a function rise that falls
    explanation: >-
      To show that the normal law's inverse hazard rate I is convex, the paper calls I′(−x)
      increasing for x > 0. It is decreasing, precisely because I is convex. The example's
      conclusion holds.
    consequence: detail
    claims: [assa-e6-step]
    figure: side_remarks
coverage:
  Definition 1: ["assa-t2-*", own-plain-dual]
  Assumption 1: [assa-a1-needed]
  Example 1: ["assa-e1-*", "assa-t1-*"]
  Example 2: ["assa-f3-*"]
  Example 4: [assa-f12]
  Example 5: ["assa-e5-*"]
  Example 6: ["assa-e6-*"]
  Example 7: ["assa-e7-*"]
  Proposition 2: [assa-p2]
  Proposition 4: ["assa-p4-*"]
  Proposition 5: [assa-p5]
  Lemma 2: [assa-l2]
  Theorem 3: [assa-th3]
  Corollary 1: ["assa-c1*"]
  Corollary 2: [assa-c2]
  Table 1: ["assa-t1-*"]
  Table 2: ["assa-t2-*"]
  Table 3: ["assa-t3-*"]
  Figure 3: ["assa-f3-*"]
  Figure 12: [assa-f12]
  Figure 13: ["assa-f13-*"]
claims:
  - id: own-plain-pelve
    location: §2
    claim: VaR, ES and PELVE written from their definitions agree with the library's
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference, for a sample and a lognormal law at three levels
  - id: assa-s2-normal-pelve
    location: §2
    claim: PELVE of a normal law at the VaR level (0.01 in the paper)
    published: "about 2.5"
    kind: words
    phrase: about
    about: 2.5
    depends: [level]
    control: t(3) in place of the normal law
    note: To one decimal the value is 2.6.
  - id: assa-s2-normal-capital
    location: §2
    claim: For a normal law, ES at 2.5 times the VaR level, over VaR
    published: "about 1"
    kind: words
    phrase: about
    about: 1
    depends: [level]
    control: t(3) in place of the normal law
  - id: assa-s2-finite
    location: §2
    claim: PELVE is finite just where VaR is at least the mean (exponential law, either side of 1/e)
    published: "true"
    kind: theorem
    depends: []
  - id: assa-t1-point-mass
    location: Table 1
    claim: A point mass has PELVE 1
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-bernoulli-0.3
    location: Table 1
    claim: Bernoulli(p) has PELVE 1 below level p, for p = 0.3
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-uniform
    location: Table 1
    claim: A uniform law has PELVE 2 below level 1/2
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-exponential
    location: Table 1
    claim: An exponential law has PELVE e below level 1/e
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-minus-0.5
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = -0.5
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-0.25
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = 0.25
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-0.5
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = 0.5
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-0.9
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = 0.9
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-no-mean
    location: Table 1, footnote
    claim: GPD(1) has no mean, and so no PELVE
    published: "true"
    kind: theorem
    depends: []
  - id: assa-e1-sides-of-e
    location: Example 1
    claim: PELVE of GPD(ξ) is between 1 and e for negative ξ, and above e for positive ξ
    published: "true"
    kind: theorem
    depends: []
  - id: assa-f3-n
    location: Figure 3, Example 2
    claim: The share of levels at which PELVE of a normal law falls
    published: "decreasing"
    kind: words
    phrase: ordering
    depends: []
    reading: steps between our levels, from 0.001 to where PELVE ceases to exist
  - id: assa-f3-t-2
    location: Figure 3, Example 2
    claim: The share of levels at which PELVE of t(2) falls
    published: "decreasing"
    kind: words
    phrase: ordering
    depends: [t_degrees]
    reading: steps between our levels, from 0.001 to where PELVE ceases to exist
  - id: assa-f3-t-3
    location: Figure 3, Example 2
    claim: The share of levels at which PELVE of t(3) falls
    published: "decreasing"
    kind: words
    phrase: ordering
    depends: [t_degrees]
    reading: steps between our levels, from 0.001 to where PELVE ceases to exist
  - id: assa-f3-ln-0.2
    location: Figure 3, §5.3
    claim: The share of levels at which PELVE of LN(0.2) falls
    published: "decreasing"
    kind: words
    phrase: ordering
    depends: [lognormal_sigmas]
    reading: steps between our levels, from 0.001 to where PELVE ceases to exist
  - id: assa-f3-ln-1
    location: Figure 3, §5.2, §5.3
    claim: The share of levels at which PELVE of LN(1) rises
    published: "increasing"
    kind: words
    phrase: ordering
    depends: [lognormal_sigmas]
    reading: steps between our levels, from 0.001 to where PELVE ceases to exist
    turns_on: >-
      our range of levels: the text gives none, and we have not seen the picture
    verdict: inconclusive
    figure: figure_3
    note: >-
      The curve rises up to a level near 0.23, and then falls a little (3.264 at 0.23, 3.248 at
      0.3).
  - id: assa-f12
    location: Figure 12, Example 4
    claim: PELVE of the density with two peaks, at levels up to 0.5
    published: "not monotone"
    kind: words
    depends: []
  - id: own-plain-dual
    location: Definition 1
    claim: >-
      The dual PELVE written from its definition agrees with the library's, also where PELVE is
      infinite
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference, for LN(1) at three levels
  - id: assa-t2-uniform
    location: Table 2
    claim: A uniform law has f(y) = 1 − y, dual PELVE 2 and z = 1/2
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-exponential
    location: Table 2
    claim: An exponential law has f(y) = −log(y)/λ, dual PELVE e and z = 1/e
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-minus-0.5
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = -0.5
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-0.25
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = 0.25
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-0.5
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = 0.5
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-0.9
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = 0.9
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-p2
    location: Proposition 2
    claim: PELVE and dual PELVE are each the other at the matching level
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference, three laws at 15 levels, both ways
  - id: assa-a1-needed
    location: §4.1, before Assumption 1
    claim: Where VaR jumps, it may equal ES at no smaller level
    published: "true"
    kind: theorem
    example: ours
    depends: []
  - id: assa-l2
    location: Lemma 2
    claim: The dual PELVE of a tail is a stretch of the whole law's
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 15 levels, for the worst tenth of a normal law
  - id: assa-p4-i
    location: Proposition 4 (i)
    claim: PELVE and dual PELVE take the same course, for nine laws
    published: "true"
    kind: theorem
    depends: []
  - id: assa-p4-ii
    location: Proposition 4 (ii)
    claim: The dual PELVE ignores location and scale
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: >-
      largest relative difference between a moved normal law's, by plain quadrature, and the
      standard one's
  - id: assa-p4-iii
    location: Proposition 4 (iii)
    claim: A concave transformation lowers the dual PELVE (root of an exponential loss)
    published: "true"
    kind: theorem
    depends: []
  - id: assa-p4-iv
    location: Proposition 4 (iv)
    claim: A convex transformation raises the dual PELVE (square of an exponential loss)
    published: "true"
    kind: theorem
    depends: []
  - id: assa-f13-gpd-0.5
    location: Figure 13
    claim: The inverse hazard rate of GPD(1/2)
    published: "linear"
    kind: words
    depends: []
    reading: >-
      the paper says convex, in its non-strict sense; with the constant PELVE of Table 1 that means
      a straight line
  - id: assa-f13-n
    location: Figure 13
    claim: The share of levels at which the inverse hazard rate of a normal law is convex
    published: "convex"
    kind: words
    phrase: ordering
    depends: []
    reading: >-
      changes of its slope between 200 levels from 0.001 to 0.5, evenly spaced in the logarithm
  - id: assa-f13-t-2
    location: Figure 13
    claim: The share of levels at which the inverse hazard rate of t(2) is convex
    published: "convex"
    kind: words
    phrase: ordering
    depends: []
    reading: >-
      changes of its slope between 200 levels from 0.001 to 0.5, evenly spaced in the logarithm
  - id: assa-f13-ln-0.2
    location: Figure 13
    claim: The share of levels at which the inverse hazard rate of LN(0.2) is convex
    published: "convex"
    kind: words
    phrase: ordering
    depends: []
    reading: >-
      changes of its slope between 200 levels from 0.001 to 0.5, evenly spaced in the logarithm
  - id: assa-f13-ln-1
    location: Figure 13
    claim: The share of levels at which the inverse hazard rate of LN(1) is concave
    published: "concave"
    kind: words
    phrase: ordering
    depends: []
    reading: >-
      changes of its slope between 200 levels from 0.001 to 0.5, evenly spaced in the logarithm
    turns_on: >-
      our range of losses: the text gives none, and we have not seen the picture
    verdict: inconclusive
    figure: figure_13
    note: It is slightly convex from the median up to a loss of about 2, and concave beyond.
  - id: assa-p5
    location: Proposition 5
    claim: >-
      PELVE decreases where the map from a loss to its tail is convex, and increases where it is
      concave
    published: "true"
    kind: theorem
    depends: []
    reading: the map onto the worst half, for those of nine laws where it has one bend
  - id: assa-th3
    location: Theorem 3
    claim: PELVE decreases where 1/η is convex and increases where it is concave
    published: "true"
    kind: theorem
    depends: []
    reading: those of nine laws whose 1/η has one bend, at levels from 0.001 to 0.99
  - id: assa-e6-equations
    location: Example 6
    claim: Equations (7) and (8) give the derivatives of the normal law's 1/η
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference from finite differences in high precision
  - id: assa-e6-step
    location: Example 6
    claim: I′(−x) as x > 0 rises, where I is the normal law's 1/η
    published: "increasing"
    kind: theorem
    depends: []
    verdict: differs
    figure: side_remarks
    note: >-
      I is convex on the negative line, so I′(−x) decreases in x. This concerns one step of the
      proof; its conclusion, that I is convex, holds.
  - id: assa-e6-convex
    location: Example 6
    claim: The normal law's 1/η, from −2 to 2
    published: "convex"
    kind: theorem
    depends: []
  - id: assa-c1
    location: Corollary 1
    claim: PELVE under a concave hazard rate (Weibull of shape 2)
    published: "decreasing"
    kind: theorem
    depends: []
  - id: assa-c1-gamma-1.5
    location: §5.3, after Corollary 1
    claim: The hazard rate of a gamma law of shape above 1, for shape 1.5
    published: "concave"
    kind: theorem
    example: ours
    depends: []
  - id: assa-c1-gamma-3
    location: §5.3, after Corollary 1
    claim: The hazard rate of a gamma law of shape above 1, for shape 3
    published: "concave"
    kind: theorem
    example: ours
    depends: []
    verdict: differs
    figure: side_remarks
    note: >-
      Near 0 the hazard rate grows like x^(shape − 1), which is convex for a shape above 2. PELVE of
      gamma(3) decreases all the same, by Theorem 3.
  - id: assa-c2
    location: Corollary 2
    claim: Where 1/η has one bend in the tail, the dual PELVE is monotone there, and so has a limit
    published: "true"
    kind: theorem
    depends: []
    reading: >-
      nine laws at levels from 1e-8 to 0.01; we check the monotonicity from which the limit follows
  - id: assa-t3-n-1e-10
    location: Table 3
    claim: PELVE of a normal law at level 1e-10
    published: "2.6884"
    kind: number
    depends: [far_levels]
  - id: assa-t3-ln-1-1e-10
    location: Table 3
    claim: PELVE of LN(1) at level 1e-10
    published: "2.9167"
    kind: number
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-ln-0.5-1e-10
    location: Table 3
    claim: PELVE of LN(0.5) at level 1e-10
    published: "2.7944"
    kind: number
    depends: [far_levels, lognormal_sigmas]
    verdict: differs
    figure: table_3_gaps
    note: >-
      The library and 40-digit arithmetic agree with each other on the two lognormal cells, and not
      with the last printed digits. We have not found the cause.
  - id: assa-t3-ln-0.2-1e-10
    location: Table 3
    claim: PELVE of LN(0.2) at level 1e-10
    published: "2.7290"
    kind: number
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-t-2-1e-10
    location: Table 3
    claim: PELVE of t(2) at level 1e-10
    published: "4.0000"
    kind: number
    depends: [far_levels, t_degrees]
  - id: assa-t3-t-3-1e-10
    location: Table 3
    claim: PELVE of t(3) at level 1e-10
    published: "3.3750"
    kind: number
    depends: [far_levels, t_degrees]
  - id: assa-t3-n-1e-11
    location: Table 3
    claim: PELVE of a normal law at level 1e-11
    published: "2.6909"
    kind: number
    depends: [far_levels]
    verdict: differs
    figure: table_3_gaps
    note: >-
      Rounding can explain the normal cell: computed through 1 − level in double precision, the
      equation changes sign again and again for c from 2.69085 to 2.6913.
  - id: assa-t3-ln-1-1e-11
    location: Table 3
    claim: PELVE of LN(1) at level 1e-11
    published: "2.9077"
    kind: number
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-ln-0.5-1e-11
    location: Table 3
    claim: PELVE of LN(0.5) at level 1e-11
    published: "2.7920"
    kind: number
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-ln-0.2-1e-11
    location: Table 3
    claim: PELVE of LN(0.2) at level 1e-11
    published: "2.7287"
    kind: number
    depends: [far_levels, lognormal_sigmas]
    verdict: differs
    figure: table_3_gaps
    note: >-
      The library and 40-digit arithmetic agree with each other on the two lognormal cells, and not
      with the last printed digits. We have not found the cause.
  - id: assa-t3-t-2-1e-11
    location: Table 3
    claim: PELVE of t(2) at level 1e-11
    published: "4.0000"
    kind: number
    depends: [far_levels, t_degrees]
  - id: assa-t3-t-3-1e-11
    location: Table 3
    claim: PELVE of t(3) at level 1e-11
    published: "3.3750"
    kind: number
    depends: [far_levels, t_degrees]
  - id: own-normal-capital
    location: §2
    claim: VaR and ES of a shifted and stretched normal law equal their closed forms
    published: "0"
    kind: theorem
    depends: [level]
    within: 1.0e-8
    reading: largest relative difference
  - id: own-far-tail-second-route
    location: Table 3
    claim: The library agrees with closed forms in 40-digit arithmetic
    published: "0"
    kind: theorem
    depends: [far_levels, t_degrees, lognormal_sigmas]
    within: 1.0e-8
    reading: largest relative difference
  - id: own-table-3-rounding
    location: Table 3
    claim: The printed normal cell at 1e-11 lies among the false roots that rounding 1 − level makes
    published: "true"
    kind: theorem
    depends: []
  - id: assa-e7-order
    location: Example 7
    claim: Heavier tails have the higher PELVE at the smallest level
    published: "N < LN(0.2) < LN(0.5) < LN(1) < t(3) < t(2)"
    kind: words
    depends: [far_levels, t_degrees, lognormal_sigmas]
  - id: assa-e7-n
    location: Example 7
    claim: PELVE of a normal law at the smallest level (1e-11 in the paper)
    published: "close to 2.7183"
    kind: words
    phrase: about
    about: 2.7183
    depends: [far_levels]
    turns_on: >-
      what counts as close: our rule of 5% also admits LN(0.5), which the paper sets apart
    verdict: inconclusive
    note: Both are within 1.1% of e.
  - id: assa-e7-ln-0.2
    location: Example 7
    claim: PELVE of LN(0.2) at the smallest level (1e-11 in the paper)
    published: "close to 2.7183"
    kind: words
    phrase: about
    about: 2.7183
    depends: [far_levels, lognormal_sigmas]
    turns_on: >-
      what counts as close: our rule of 5% also admits LN(0.5), which the paper sets apart
    verdict: inconclusive
    note: Both are within 1.1% of e.
  - id: assa-e7-nearest
    location: Example 7
    claim: The two of the six laws whose PELVE is nearest to e at the smallest level
    published: "LN(0.2), N"
    kind: words
    depends: [far_levels, t_degrees, lognormal_sigmas]
    reading: the paper calls these two close to e, and none of the others
  - id: assa-e5-period
    location: Example 5
    claim: The Cantor law has z(y) = z(y/3)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 451 levels
  - id: assa-e5-z1
    location: Example 5
    claim: z(1) of the Cantor law
    published: "0.46"
    kind: number
    depends: []
  - id: assa-e5-z1-formula
    location: Example 5
    claim: z(1) is (p + 1)^(−1/p), with p = log 2 / log 3
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: relative difference
  - id: assa-e5-es
    location: Example 5
    claim: ES of the Cantor law at level 4/9
    published: "below −0.68"
    kind: number
    depends: []
    between: [-0.69, -0.68]
    reading: below the bound, and within a unit of its last digit
  - id: assa-e5-var
    location: Example 5
    claim: VaR of the Cantor law at level 2/9
    published: "-0.64"
    kind: number
    depends: []
  - id: assa-e5-no-limit
    location: Example 5
    claim: z(4/9) > 1/2 > z(1), so that z has no limit at 0
    published: "true"
    kind: theorem
    depends: []
