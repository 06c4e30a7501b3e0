paper: pinelis
parameters:
  a: 1.0
  b: 3.0
  shapes: [0.5, 1.0, 2.0, 5.0]
  levels: [0.05, 0.01]
  largest_alpha: 20.0
  chance: 0.1
  delta: 0.6
  seed: 0
  file: null
  column: null
  level: 0.025
claims:
  - id: pinelis-ex1.3-formula
    location: Example 1.3
    claim: The closed form of the tail bound of a two-point law, at orders 1/2 and 1
    published: "0"
    within: 1.0e-8
    reading: largest gap between the formula and the search
    depends: [a, b]
  - id: pinelis-ex1.3-start
    location: Example 1.3
    claim: The threshold at which the bound of order 1/2 leaves 1
    published: "-0.75"
    within: 1.0e-8
    reading: printed exactly, as -3/4
    depends: [a, b]
  - id: pinelis-p-alpha
    location: Theorem 1.6
    claim: The tail bound grows with the order
    published: "true"
    depends: [a, b]
  - id: pinelis-p-threshold
    location: Proposition 1.1 (i)
    claim: The tail bound falls as the threshold grows
    published: "true"
    depends: [a, b]
  - id: pinelis-p-top
    location: Proposition 1.2 (i), (iv)
    claim: Towards the largest loss, every tail bound tends to the probability of that loss
    published: "0"
    within: 1.0e-8
    reading: largest gap just below the largest loss
    depends: [a, b]
  - id: pinelis-p-mean
    location: Proposition 1.2 (vii)
    claim: From order 1 on, the tail bound leaves 1 at the mean
    published: "true"
    depends: [a, b]
  - id: pinelis-q-top
    location: Example 2.2; Proposition 2.1 (ii)
    claim: >-
      At levels up to the probability of the largest loss, every quantile bound is that loss
    published: "0"
    within: 1.0e-8
    reading: largest gap
    depends: [a, b]
  - id: pinelis-q-alpha
    location: Theorem 2.4
    claim: The quantile bound grows with the order
    published: "true"
    depends: [a, b]
  - id: pinelis-q-level
    location: Theorem 2.4
    claim: The quantile bound falls as the level grows
    published: "true"
    depends: [a, b]
  - id: pinelis-q-mean
    location: Proposition 2.1 (vii)
    claim: From order 1 on, the quantile bound exceeds the mean
    published: "true"
    depends: [a, b]
  - id: pinelis-inverse
    location: Proposition 2.1 (v); Theorem 2.3
    claim: The tail bound and the quantile bound are inverse to each other
    published: "0"
    within: 1.0e-8
    reading: largest gap between P(Q(0.05)) and 0.05, on three laws at five orders
    depends: [seed]
  - id: pinelis-es
    location: Equations (3.10) and (4.1); Theorem 2.4
    claim: The quantile bound passes continuously through ES at order 1
    published: "0"
    within: 1.0e-7
    reading: largest gap between ES and the searches at orders 1 ± 1e-9, on three laws
    depends: [seed]
  - id: pinelis-f1-shape
    location: Figure 1
    claim: The bounds grow with the shape of the gamma law
    published: "true"
    depends: [shapes, levels, largest_alpha]
  - id: pinelis-f1-level
    location: Figure 1
    claim: The bounds are higher at the smaller level
    published: "true"
    depends: [shapes, levels, largest_alpha]
  - id: pinelis-f1-alpha
    location: Figure 1
    claim: The bounds grow with the order
    published: "true"
    depends: [shapes, levels, largest_alpha]
  - id: pinelis-k-index
    location: Picture of K(r, alpha)
    claim: The lighter the tail, the nearer K is to 1
    published: "true"
    depends: []
  - id: pinelis-k-flat
    location: Picture of K(r, alpha)
    claim: The lighter the tail, the flatter the graph of K
    published: "true"
    reading: its rises over the orders 0.1, 0.25 and 0.45, at which all six graphs exist
    depends: []
  - id: pinelis-limit-power
    location: Proposition 2.7 (ii)
    claim: For Pareto and Student tails, the bound over the quantile tends to K
    published: "0"
    within: 1.0e-7
    reading: largest gap at order 2 and level 1e-60
    depends: []
  - id: pinelis-limit-light
    location: Proposition 2.7 (ii) and the text after it
    claim: >-
      For normal, lognormal, gamma, Poisson and geometric tails, the bound over the quantile tends
      to 1
    published: "true"
    reading: >-
      at order 2 the distance from 1 falls over the levels 0.01, 1e-10 and 1e-60, and at least
      halves; a trend, as the limit is out of reach
    depends: []
  - id: pinelis-ex3.2-steepest
    location: Example 3.2
    claim: The end of the search range for lambda, by (3.3)
    published: "0.75"
    within: 1.0e-8
    reading: printed exactly, as 3/4
    depends: []
  - id: pinelis-ex3.2-minimum
    location: Example 3.2
    claim: The tail bound
    published: "0.8660254038"
    within: 1.0e-8
    reading: printed exactly, as √3/2
    depends: []
  - id: pinelis-ex3.2-count
    location: Example 3.2
    claim: The number of minimisers
    published: "2"
    depends: []
  - id: pinelis-ex3.2-first
    location: Example 3.2
    claim: The smaller minimiser
    published: "0.2037037037"
    within: 1.0e-8
    reading: printed exactly, as 11/54
    depends: []
  - id: pinelis-ex3.2-second
    location: Example 3.2
    claim: The larger minimiser
    published: "0.5"
    within: 1.0e-8
    reading: printed exactly, as 1/2
    depends: []
  - id: pinelis-ex3.5-minimum
    location: Example 3.5
    claim: The quantile bound
    published: "0"
    within: 1.0e-8
    reading: printed exactly, as 0
    depends: []
  - id: pinelis-ex3.5-count
    location: Example 3.5
    claim: The number of minimisers
    published: "2"
    depends: []
  - id: pinelis-ex3.5-first
    location: Example 3.5
    claim: The smaller minimiser
    published: "-2.4545454545"
    within: 1.0e-8
    reading: printed exactly, as -27/11
    depends: []
  - id: pinelis-ex3.5-second
    location: Example 3.5
    claim: The larger minimiser
    published: "-1"
    within: 1.0e-8
    reading: printed exactly, as -1
    depends: []
  - id: pinelis-ex3.5-duality
    location: Example 3.5
    claim: The minimisers of the two examples are related by t = x - alpha / lambda
    published: "0"
    within: 1.0e-8
    reading: largest gap
    depends: []
  - id: pinelis-bracket-low
    location: Text after Proposition 3.3
    claim: The lower end of the bracket for gamma(2.5) at order 0.5 and level 0.05
    published: "> 4.01"
    between: [4.01, 4.02]
    reading: >-
      rounded down; the paper does not give its s; we take the minimiser, which gives the tightest
      bracket (the quantile gives 3.986)
    depends: []
  - id: pinelis-bracket-high
    location: Text after Proposition 3.3
    claim: The upper end of that bracket
    published: "< 6.45"
    between: [6.44, 6.45]
    reading: >-
      rounded up; the paper does not give its s; we take the minimiser, which gives the tightest
      bracket (the quantile gives 6.520)
    depends: []
  - id: pinelis-bracket-holds
    location: Proposition 3.3 (i)
    claim: The bracket holds the minimiser, for either choice of s
    published: "true"
    depends: []
  - id: pinelis-ex3.8-top
    location: Example 3.8; Proposition 3.7 (ii)
    claim: At levels up to the probability of the largest loss, the lower quantile is that loss
    published: "0"
    within: 1.0e-8
    reading: largest gap
    depends: [a, b]
  - id: pinelis-ex3.8-jump
    location: Example 3.8; Proposition 3.7 (ii)
    claim: Just past that level, it drops to the second largest loss
    published: "-1"
    within: 1.0e-8
    reading: printed exactly, as -1
    depends: [a, b]
  - id: pinelis-ex3.8-level
    location: Example 3.8; Proposition 3.7 (ii)
    claim: Above order 1 it then falls strictly as the level grows
    published: "true"
    depends: [a, b]
  - id: pinelis-ex3.8-alpha
    location: Example 3.8; Proposition 3.7 (iii)
    claim: The lower quantile falls as the order grows
    published: "true"
    depends: [a, b]
  - id: pinelis-lower-root
    location: Proposition 3.7 (i)
    claim: The lower quantile solves equation (3.19)
    published: "0"
    within: 1.0e-8
    reading: the residual on a sample, at order 3
    depends: [seed]
  - id: pinelis-lower-monotone
    location: Proposition 3.7 (viii)
    claim: >-
      The lower quantile is not monotone: a loss that is never negative can have a negative one
    published: "true"
    depends: []
  - id: pinelis-subadditive
    location: Theorem 2.4
    claim: The quantile bound is subadditive from order 1 on
    published: "0"
    within: 1.0e-8
    reading: largest violation on 25 random pairs, at orders 1, 2 and inf
    depends: [seed]
  - id: pinelis-superadditive
    location: Proposition 2.6
    claim: >-
      Below order 1, the bound of a sum of two Pareto losses exceeds the sum of their bounds
    published: "true"
    reading: at orders 0, 0.4 and 0.9 and levels 0.5 and 0.01
    depends: []
  - id: pinelis-pareto-sum
    location: Proof of Proposition 2.6
    claim: The formula for the tail of that sum
    published: "0"
    within: 1.0e-8
    reading: largest gap from a numerical convolution
    depends: []
  - id: pinelis-f2-es
    location: §4
    claim: From the level p* on, the riskier portfolio has ES = p* / p
    published: "0"
    within: 1.0e-8
    reading: largest gap
    depends: [chance, delta]
  - id: pinelis-f2-blind
    location: Figure 2
    claim: From the level p* on, order 1 does not tell the portfolios apart
    published: "0"
    within: 1.0e-8
    reading: largest gap between them
    depends: [chance, delta]
  - id: pinelis-f2-positive
    location: Figure 2
    claim: Order 2 ranks the riskier portfolio higher at every level
    published: "true"
    depends: [chance, delta]
  - id: pinelis-f2-greater
    location: Figure 2
    claim: Order 5 separates them more than order 2
    published: "true"
    reading: from the level p* on, where the text points; up to p* / 2 both gaps are delta
    depends: [chance, delta]
  - id: pinelis-p4.2
    location: Proposition 4.2
    claim: The mean-risk measure is monotone exactly for penalties that are 1/2-Lipschitz
    published: "true"
    reading: of six penalties, just the two steeper ones fail on random losses
    depends: [seed]
  - id: pinelis-p4.3
    location: Proposition 4.3
    claim: The mean-risk measure is coherent exactly for linear penalties with slope in [0, 1/2]
    published: "true"
    reading: of six penalties, just the two such ones pass every axiom on random losses
    depends: [seed]
  - id: pinelis-r-normal
    location: Text after (4.2)
    claim: The mean-risk measure of a normal law is mu + 2 kappa sigma / sqrt(pi)
    published: "0"
    within: 1.0e-8
    reading: the gap from quadrature
    depends: []
  - id: pinelis-majorants
    location: Equations (4.3) and (4.5)
    claim: Both are upper bounds on the quantile bound, and (4.5) is the closer
    published: "true"
    depends: [seed]
  - id: pinelis-coherent-4.3
    location: Text after (4.4)
    claim: >-
      The majorant (4.3) is coherent, so its value on a loss that is never positive is at most 0
    published: "at most 0"
    between: [-1, 0]
    reading: a monotone measure of a loss in [-1, 0] lies in that range
    verdict: differs
    note: >-
      A loss that is -1 or 0 with equal chances gets -1/2 + (1/4) / 0.05 = 4.5 at order 1 and level
      0.05, while a sure 0 gets 0, so neither majorant is monotone. The argument by (4.4) needs the
      deviation to be at most the largest loss less the mean, which the factor p^(-1/alpha) > 1
      breaks, and that for (4.5) rests on (4.3). The quantile bound itself is coherent, as stated.
    figure: majorants
    depends: []
    headline: The majorant (4.3) is called coherent, yet it asks for capital against a loss that is never positive
  - id: pinelis-coherent-4.5
    location: Text after (4.5)
    claim: >-
      The majorant (4.5) is coherent, so its value on a loss that is never positive is at most 0
    published: "at most 0"
    between: [-1, 0]
    reading: a monotone measure of a loss in [-1, 0] lies in that range
    verdict: differs
    note: >-
      A loss that is -1 or 0 with equal chances gets -1/2 + (1/4) / 0.05 = 4.5 at order 1 and level
      0.05, while a sure 0 gets 0, so neither majorant is monotone. The argument by (4.4) needs the
      deviation to be at most the largest loss less the mean, which the factor p^(-1/alpha) > 1
      breaks, and that for (4.5) rests on (4.3). The quantile bound itself is coherent, as stated.
    figure: majorants
    depends: []
  - id: pinelis-stable
    location: Text after (4.3)
    claim: For a symmetric stable law, the majorant of order 1 is a mean-risk measure
    published: "0"
    within: 1.0e-8
    reading: the gap for the normal law, of index 2
    depends: []
  - id: pinelis-majorant-inf
    location: Text before (4.5)
    claim: The majorant (4.3) of order inf is infinite for a normal law
    published: "true"
    depends: []
  - id: pinelis-p4.4
    location: Proposition 4.4
    claim: The Lorenz curve is -p times ES of the negated variable
    published: "0"
    within: 1.0e-8
    reading: largest gap on a sample
    depends: [seed]
  - id: pinelis-wealth
    location: §4
    claim: Where the richest 1% own 30%, the bound of order 1 at level 0.01 over the mean
    published: "30"
    depends: []
  - id: own-multiplier-dual
    location: Beyond the paper
    claim: >-
      On the S&P 500 the multiplier takes the bound to VaR, and equals the tail bound at VaR over
      the level
    published: "0"
    within: 1.0e-7
    reading: largest gap in either equation
    depends: [file, column, level, largest_alpha]
  - id: own-multiplier-pelve
    location: Beyond the paper
    claim: The curve of multipliers passes through PELVE at order 1
    published: "0"
    within: 1.0e-7
    reading: largest gap at orders 1 ± 1e-9
    depends: [file, column, level]
