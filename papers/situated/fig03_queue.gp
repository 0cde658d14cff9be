## picture 1-plan
## **The rule of the procession also forms a queue.** The office is seen from above, at three steps of one run.
## Discs are agents, and the lines behind them their latest steps. The {{customers}} customers start at random places.
## Each follows the one before, and makes for the desk when nobody is left to follow. The clerk will serve anyone, so the
## order comes from the queue itself. The paper says that its rule can give queues, and describes none.
## alt: Three plans of an office. Customers stand scattered in a lobby, fall into line, and queue at a desk while served ones walk to the way out.
## picture 3-motion
## **The queue in motion.** Seen from above, {{customers}} customers reach the desk in turn. A clerk and a customer
## change state together when the service begins, which is the model's *reaction*.
## alt: An animation of a line of discs that moves up to a desk one by one, each then leaving.
## picture 4-still1
## **The queue as a scene in three dimensions.** Floor, desk and figures are built from the log of the same run, as the
## paper does for its animations. Those who still queue are blue.
## alt: A perspective view of figures who queue at a desk.
MOMENTS = '0 25 70'
TRAIL = 10
GROUNDS = 'lobby=lobby desk=desk way-out=way_out'
load 'papers/situated/study/plan.gp'

STILLS = 1
load 'papers/situated/study/stills.gp'
