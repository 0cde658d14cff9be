## picture 1-plan
## **A procession forms if each member follows only the one before.** The cloister is seen from above at four
## steps of a typical run. Discs are agents, and the lines behind them their latest steps. The leader perceives one way-point
## at a time, and the {{followers}} followers know nothing of them. They start at random places in the
## forecourt, and sort themselves into a lane. The paper describes the rule and gives no scenario.
## alt: Four plans of a cloister round a hedge. Followers who start scattered over a forecourt fall into single file behind a leader, and walk round it.
## picture 3-motion
## **The procession in motion.** Seen from above, the orange leader walks from one way-point to the next, and each of
## the {{followers}} blue followers perceives only the one before it.
## alt: An animation of a line of discs that follows a leader round a cloister.
## picture 4-still1
## **The procession as a scene in three dimensions.** Ground, hedge and figures are built from the log of the same run,
## as the paper does for its animations. The leader is orange.
## alt: A perspective view of a line of figures who walk round a hedge.
MOMENTS = '0 30 70 130'
TRAIL = 20
GROUNDS = 'corner-1=way-point forecourt=forecourt hedge=hedge'
load 'papers/situated/study/plan.gp'

STILLS = 1
load 'papers/situated/study/stills.gp'
