paper: assa
parameters:
  level: 0.01
  t_degrees: [2.0, 3.0]
  lognormal_sigmas: [0.2, 0.5, 1.0]
  far_levels: [1.0e-10, 1.0e-11]
claims:
  - id: assa-s2-normal-pelve
    location: §2
    claim: PELVE of a normal law at level 0.01
    published: "about 2.5"
    depends: [level]
    between: [2.375, 2.625]
    reading: an approximate value is read as within 5%
    note: To one decimal the value is 2.6.
  - id: assa-s2-normal-capital
    location: §2
    claim: For a normal law, ES at 0.025 over VaR at 0.01
    published: "about 1"
    depends: [level]
    between: [0.95, 1.05]
    reading: an approximate value is read as within 5%
  - id: assa-s2-finite
    location: §2
    claim: >-
      PELVE is finite just where VaR is at least the mean (exponential law, either side of 1/e)
    published: "true"
    depends: []
  - id: assa-t1-point-mass
    location: Table 1
    claim: A point mass has PELVE 1
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-bernoulli-0.3
    location: Table 1
    claim: Bernoulli(p) has PELVE 1 below level p, for p = 0.3
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-uniform
    location: Table 1
    claim: A uniform law has PELVE 2 below level 1/2
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-exponential
    location: Table 1
    claim: An exponential law has PELVE e below level 1/e
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-minus-0.5
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = -0.5
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-0.25
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = 0.25
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-0.5
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = 0.5
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-gpd-0.9
    location: Table 1
    claim: GPD(ξ) has PELVE (1 − ξ)^(−1/ξ) below level (1 − ξ)^(1/ξ), for ξ = 0.9
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels
  - id: assa-t1-no-mean
    location: Table 1, footnote
    claim: GPD(1) has no mean, and so no PELVE
    published: "true"
    depends: []
  - id: assa-e1-sides-of-e
    location: Example 1
    claim: PELVE of GPD(ξ) is between 1 and e for negative ξ, and above e for positive ξ
    published: "true"
    depends: []
  - id: assa-f3-n
    location: Figure 3, Example 2
    claim: PELVE of a normal law as the level rises
    published: "decreasing"
    depends: []
    reading: levels from 0.001 to where PELVE ceases to exist; the text gives no range
  - id: assa-f3-t-2
    location: Figure 3, Example 2
    claim: PELVE of t(2) as the level rises
    published: "decreasing"
    depends: [t_degrees]
    reading: levels from 0.001 to where PELVE ceases to exist; the text gives no range
  - id: assa-f3-t-3
    location: Figure 3, Example 2
    claim: PELVE of t(3) as the level rises
    published: "decreasing"
    depends: [t_degrees]
    reading: levels from 0.001 to where PELVE ceases to exist; the text gives no range
  - id: assa-f3-ln-0.2
    location: Figure 3, §5.3
    claim: PELVE of LN(0.2) as the level rises
    published: "decreasing"
    depends: [lognormal_sigmas]
    reading: levels from 0.001 to where PELVE ceases to exist; the text gives no range
  - id: assa-f3-ln-1
    location: Figure 3, §5.2, §5.3
    claim: PELVE of LN(1) as the level rises
    published: "increasing"
    depends: [lognormal_sigmas]
    reading: levels from 0.001 to where PELVE ceases to exist; the text gives no range
    verdict: differs
    figure: figure_3
    note: >-
      The curve rises up to a level near 0.23 and then falls (3.229 at 0.1, 3.264 at 0.23, 3.248 at
      0.3). The statement holds in the tail, which may be all that the paper's picture shows; we
      have not seen it.
  - id: assa-f12
    location: Figure 12, Example 4
    claim: PELVE of the density with two peaks, at levels up to 0.5
    published: "not monotone"
    depends: []
  - id: assa-t2-uniform
    location: Table 2
    claim: A uniform law has f(y) = 1 − y, dual PELVE 2 and z = 1/2
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-exponential
    location: Table 2
    claim: An exponential law has f(y) = −log(y)/λ, dual PELVE e and z = 1/e
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-minus-0.5
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = -0.5
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-0.25
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = 0.25
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-0.5
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = 0.5
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-t2-gpd-0.9
    location: Table 2
    claim: GPD(ξ) has f(y) = (y^−ξ − 1)/ξ and z = 1/π = (1 − ξ)^(1/ξ), for ξ = 0.9
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 25 levels up to 1
  - id: assa-p2
    location: Proposition 2
    claim: PELVE and dual PELVE are each the other at the matching level
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference, four laws at 15 levels, both ways
  - id: assa-l2
    location: Lemma 2
    claim: The dual PELVE of a tail is a stretch of the whole law's
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 15 levels, for the worst tenth of a normal law
  - id: assa-p4-i
    location: Proposition 4 (i)
    claim: PELVE and dual PELVE take the same course, for nine laws
    published: "true"
    depends: []
  - id: assa-p4-ii
    location: Proposition 4 (ii)
    claim: The dual PELVE ignores location and scale
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference
  - id: assa-p4-iii
    location: Proposition 4 (iii)
    claim: A concave transformation lowers the dual PELVE (root of an exponential loss)
    published: "true"
    depends: []
  - id: assa-p4-iv
    location: Proposition 4 (iv)
    claim: A convex transformation raises the dual PELVE (square of an exponential loss)
    published: "true"
    depends: []
  - id: assa-f13-gpd-0.5
    location: Figure 13
    claim: The inverse hazard rate of GPD(1/2)
    published: "linear"
    depends: []
    reading: >-
      the paper says convex, in its non-strict sense; with the constant PELVE of Table 1 that means
      a straight line
  - id: assa-f13-n
    location: Figure 13
    claim: The inverse hazard rate of a normal law
    published: "convex"
    depends: []
    reading: from the median to VaR at 0.001; the text gives no range
  - id: assa-f13-t-2
    location: Figure 13
    claim: The inverse hazard rate of t(2)
    published: "convex"
    depends: []
    reading: from the median to VaR at 0.001; the text gives no range
  - id: assa-f13-ln-0.2
    location: Figure 13
    claim: The inverse hazard rate of LN(0.2)
    published: "convex"
    depends: []
    reading: from the median to VaR at 0.001; the text gives no range
  - id: assa-f13-ln-1
    location: Figure 13
    claim: The inverse hazard rate of LN(1)
    published: "concave"
    depends: []
    reading: from the median to VaR at 0.001; the text gives no range
    verdict: differs
    figure: figure_13
    note: >-
      It is slightly convex up to a loss of about 2, and concave beyond. The statement holds in the
      tail, which may be all that the paper's picture shows; we have not seen it.
  - id: assa-p5
    location: Proposition 5
    claim: >-
      PELVE decreases where the map from a loss to its tail is convex, and increases where it is
      concave
    published: "true"
    depends: []
    reading: the map onto the worst half, for those of nine laws where it has one bend
  - id: assa-th3
    location: Theorem 3
    claim: PELVE decreases where 1/η is convex and increases where it is concave
    published: "true"
    depends: []
    reading: those of nine laws whose 1/η has one bend, at levels from 0.001 to 0.99
  - id: assa-e6-equations
    location: Example 6
    claim: Equations (7) and (8) give the derivatives of the normal law's 1/η
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference from finite differences in high precision
  - id: assa-e6-step
    location: Example 6
    claim: I′(−x) as x > 0 rises, where I is the normal law's 1/η
    published: "increasing"
    depends: []
    verdict: differs
    figure: side_remarks
    note: >-
      I is convex on the negative line, so I′(−x) decreases in x. This concerns one step of the
      proof; its conclusion, that I is convex, holds.
  - id: assa-c1
    location: Corollary 1
    claim: PELVE under a concave hazard rate (Weibull of shape 2)
    published: "decreasing"
    depends: []
  - id: assa-c1-gamma-1.5
    location: §5.3, after Corollary 1
    claim: The hazard rate of a gamma law of shape above 1, for shape 1.5
    published: "concave"
    depends: []
  - id: assa-c1-gamma-3
    location: §5.3, after Corollary 1
    claim: The hazard rate of a gamma law of shape above 1, for shape 3
    published: "concave"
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
    depends: []
    reading: nine laws at levels from 1e-8 to 0.01; we check the monotonicity from which the limit follows
  - id: assa-t3-n-1e-10
    location: Table 3
    claim: PELVE of a normal law at level 1e-10
    published: "2.6884"
    depends: [far_levels]
  - id: assa-t3-ln-1-1e-10
    location: Table 3
    claim: PELVE of LN(1) at level 1e-10
    published: "2.9167"
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-ln-0.5-1e-10
    location: Table 3
    claim: PELVE of LN(0.5) at level 1e-10
    published: "2.7944"
    depends: [far_levels, lognormal_sigmas]
    verdict: differs
    figure: table_3_gaps
    note: >-
      Integration of the density and closed forms in 40-digit arithmetic agree with each other, and
      not with the last printed digits. We have not found the cause.
  - id: assa-t3-ln-0.2-1e-10
    location: Table 3
    claim: PELVE of LN(0.2) at level 1e-10
    published: "2.7290"
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-t-2-1e-10
    location: Table 3
    claim: PELVE of t(2) at level 1e-10
    published: "4.0000"
    depends: [far_levels, t_degrees]
  - id: assa-t3-t-3-1e-10
    location: Table 3
    claim: PELVE of t(3) at level 1e-10
    published: "3.3750"
    depends: [far_levels, t_degrees]
  - id: assa-t3-n-1e-11
    location: Table 3
    claim: PELVE of a normal law at level 1e-11
    published: "2.6909"
    depends: [far_levels]
    verdict: differs
    figure: table_3_gaps
    note: >-
      Integration of the density and closed forms in 40-digit arithmetic agree with each other, and
      not with the last printed digits. We have not found the cause.
  - id: assa-t3-ln-1-1e-11
    location: Table 3
    claim: PELVE of LN(1) at level 1e-11
    published: "2.9077"
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-ln-0.5-1e-11
    location: Table 3
    claim: PELVE of LN(0.5) at level 1e-11
    published: "2.7920"
    depends: [far_levels, lognormal_sigmas]
  - id: assa-t3-ln-0.2-1e-11
    location: Table 3
    claim: PELVE of LN(0.2) at level 1e-11
    published: "2.7287"
    depends: [far_levels, lognormal_sigmas]
    headline: Table 3's PELVE of a lognormal law (σ = 0.2) at level 1e-11 is off in the third decimal
    verdict: differs
    figure: table_3_gaps
    note: >-
      Integration of the density and closed forms in 40-digit arithmetic agree with each other, and
      not with the last printed digits. We have not found the cause.
  - id: assa-t3-t-2-1e-11
    location: Table 3
    claim: PELVE of t(2) at level 1e-11
    published: "4.0000"
    depends: [far_levels, t_degrees]
  - id: assa-t3-t-3-1e-11
    location: Table 3
    claim: PELVE of t(3) at level 1e-11
    published: "3.3750"
    depends: [far_levels, t_degrees]
  - id: own-normal-capital
    location: §2
    claim: VaR and ES of a shifted and stretched normal law equal their closed forms
    published: "0"
    depends: [level]
    within: 1.0e-8
    reading: largest relative difference
  - id: own-far-tail-second-route
    location: Table 3
    claim: The library agrees with closed forms in 40-digit arithmetic
    published: "0"
    depends: [far_levels, t_degrees, lognormal_sigmas]
    within: 1.0e-8
    reading: largest relative difference
  - id: assa-e7-order
    location: Example 7
    claim: Heavier tails have the higher PELVE at level 1e-11
    published: "N < LN(0.2) < LN(0.5) < LN(1) < t(3) < t(2)"
    depends: [far_levels, t_degrees, lognormal_sigmas]
  - id: assa-e7-n
    location: Example 7
    claim: PELVE of a normal law at level 1e-11
    published: "close to 2.7183"
    depends: [far_levels]
    between: [2.582, 2.854]
    reading: an approximate value is read as within 5%
  - id: assa-e7-ln-0.2
    location: Example 7
    claim: PELVE of LN(0.2) at level 1e-11
    published: "close to 2.7183"
    depends: [far_levels, lognormal_sigmas]
    between: [2.582, 2.854]
    reading: an approximate value is read as within 5%
  - id: assa-e5-period
    location: Example 5
    claim: The Cantor law has z(y) = z(y/3)
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference at 451 levels
  - id: assa-e5-z1
    location: Example 5
    claim: z(1) of the Cantor law
    published: "0.46"
    depends: []
  - id: assa-e5-z1-formula
    location: Example 5
    claim: z(1) is (p + 1)^(−1/p), with p = log 2 / log 3
    published: "0"
    depends: []
    within: 1.0e-8
    reading: relative difference
  - id: assa-e5-es
    location: Example 5
    claim: ES of the Cantor law at level 4/9
    published: "below −0.68"
    depends: []
    between: [-0.69, -0.68]
    reading: below the bound, and within a unit of its last digit
  - id: assa-e5-var
    location: Example 5
    claim: VaR of the Cantor law at level 2/9
    published: "-0.64"
    depends: []
  - id: assa-e5-no-limit
    location: Example 5
    claim: z(4/9) > 1/2 > z(1), so that z has no limit at 0
    published: "true"
    depends: []
