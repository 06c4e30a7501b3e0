paper: none
parameters:
  level: 0.025
  tau: 0.8
  significance: 0.05
  simulated_days: [500, 2000, 5000]
  shrink: 0.85
  repetitions: 400
  regressions: 20
  regression_size: 2000
  seed: 12
claims:
  - id: own-backtest-no-peeking
    location: Forecasts
    claim: A day's loss changes no forecast up to and including that day
    published: "0"
    within: 1.0e-12
    reading: largest change of a forecast
    depends: []
  - id: own-backtest-comparison-size-es-short
    location: Size
    claim: The comparison test for VaR and ES has its nominal size on 500 days
    published: "0.050"
    rule: simulation
  - id: own-backtest-comparison-size-es-long
    location: Size
    claim: The comparison test for VaR and ES has its nominal size on 5,000 days
    published: "0.050"
    rule: simulation
  - id: own-backtest-comparison-power-es
    location: Power
    claim: On 5,000 days the comparison test detects forecasts of VaR and ES that are 15% too low
    published: "at least 0.8"
    between: [0.8, 1]
    reading: the customary standard of power
  - id: own-backtest-comparison-size-expectile-short
    location: Size
    claim: The comparison test for VaR and the tail expectile has its nominal size on 500 days
    published: "0.050"
    rule: simulation
  - id: own-backtest-comparison-size-expectile-long
    location: Size
    claim: The comparison test for VaR and the tail expectile has its nominal size on 5,000 days
    published: "0.050"
    rule: simulation
  - id: own-backtest-comparison-power-expectile
    location: Power
    claim: On 5,000 days the comparison test detects forecasts of VaR and the tail expectile that are 15% too low
    published: "at least 0.8"
    between: [0.8, 1]
    reading: the customary standard of power
    verdict: differs
    figure: size_and_power
    note: The power grows with the history, but has not reached 80% at 5,000 days. The same test on VaR and ES has.
  - id: own-backtest-calibration-size-es-short
    location: Size
    claim: The calibration test for VaR and ES has its nominal size on 500 days
    published: "0.050"
    rule: simulation
    verdict: differs
    figure: size_and_power
    note: The Wald test is asymptotic. With few days beyond VaR, a history that lacks large losses has both a mean that is off and a small estimated variance, so true forecasts are rejected too often. The excess shrinks as the history grows, more slowly for the tail expectile.
  - id: own-backtest-calibration-size-es-long
    location: Size
    claim: The calibration test for VaR and ES has its nominal size on 5,000 days
    published: "0.050"
    rule: simulation
  - id: own-backtest-calibration-power-es
    location: Power
    claim: On 5,000 days the calibration test detects forecasts of VaR and ES that are 15% too low
    published: "at least 0.8"
    between: [0.8, 1]
    reading: the customary standard of power
  - id: own-backtest-calibration-size-expectile-short
    location: Size
    claim: The calibration test for VaR and the tail expectile has its nominal size on 500 days
    published: "0.050"
    rule: simulation
    verdict: differs
    figure: size_and_power
    note: The Wald test is asymptotic. With few days beyond VaR, a history that lacks large losses has both a mean that is off and a small estimated variance, so true forecasts are rejected too often. The excess shrinks as the history grows, more slowly for the tail expectile.
  - id: own-backtest-calibration-size-expectile-long
    location: Size
    claim: The calibration test for VaR and the tail expectile has its nominal size on 5,000 days
    published: "0.050"
    rule: simulation
    verdict: differs
    figure: size_and_power
    note: The Wald test is asymptotic. With few days beyond VaR, a history that lacks large losses has both a mean that is off and a small estimated variance, so true forecasts are rejected too often. The excess shrinks as the history grows, more slowly for the tail expectile.
  - id: own-backtest-calibration-power-expectile
    location: Power
    claim: On 5,000 days the calibration test detects forecasts of VaR and the tail expectile that are 15% too low
    published: "at least 0.8"
    between: [0.8, 1]
    reading: the customary standard of power
  - id: own-regression-es-var-intercept
    location: Regression
    claim: The joint regression of VaR and ES recovers the intercept of VaR (mean error)
    published: "0.000"
    rule: simulation
  - id: own-regression-es-var-slope
    location: Regression
    claim: The joint regression of VaR and ES recovers the slope of VaR (mean error)
    published: "0.000"
    rule: simulation
  - id: own-regression-es-measure-intercept
    location: Regression
    claim: The joint regression of VaR and ES recovers the intercept of ES (mean error)
    published: "0.000"
    rule: simulation
  - id: own-regression-es-measure-slope
    location: Regression
    claim: The joint regression of VaR and ES recovers the slope of ES (mean error)
    published: "0.000"
    rule: simulation
  - id: own-regression-expectile-var-intercept
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the intercept of VaR (mean error)
    published: "0.000"
    rule: simulation
  - id: own-regression-expectile-var-slope
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the slope of VaR (mean error)
    published: "0.000"
    rule: simulation
  - id: own-regression-expectile-measure-intercept
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the intercept of the tail expectile (mean error)
    published: "0.000"
    rule: simulation
  - id: own-regression-expectile-measure-slope
    location: Regression
    claim: The joint regression of VaR and the tail expectile recovers the slope of the tail expectile (mean error)
    published: "0.000"
    rule: simulation
