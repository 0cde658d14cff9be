/* A surface that the state touches, with all the thresholds that lie on it, as H(Q - 50) and H(100 - 2 Q) do.
 */
#ifndef THRONG_BOTELLON_CONTACT_H
#define THRONG_BOTELLON_CONTACT_H

#include "papers/botellon/model/fluid/thresholds.h"

enum { SPIRAL_CROSSINGS = 8 };

typedef struct {
    Threshold *threshold;
    double values[2]; /* below the surface and above it, as the first member sees them */
} Member;

typedef struct {
    Member *members;
    size_t member_count;
    Program program;     /* of the first member's argument */
    double level, reach; /* the state has left once that is farther than `reach` from `level` */
    bool above;          /* the side on which the members are held */

    /* Sliding keeps this gradient's product with the slope, plus its part by time, at zero. */
    Normal steering;
    double share; /* of the flows above the surface */
    bool holds, has_held;
    bool intersects; /* its share is solved for together with others, in intersection.c */

    /* A switch may act on its own argument only through another species. The state then spirals in on the
     * surface with ever more crossings. Once they are shallow, the argument's second derivative is steered
     * instead, so that it dies away over this time. Otherwise it is 0. */
    double lag;
    Program inflows;
    Normal normal;
} Contact;

/* For a threshold that the state has just crossed. It marks its members as sliding. */
Contact contact_new(Threshold *crossed, const Thresholds *thresholds, const double *amounts);
void contact_free(const Contact *contact);

void contact_show_side(const Contact *contact, bool above, double *values);

/* These read the flows' values and rates. */
void contact_steer(Contact *contact, const Thresholds *thresholds);
double contact_offset(const Contact *contact, const Thresholds *thresholds);
bool contact_is_far(const Contact *contact, const Thresholds *thresholds);

/* Holds its members on the side to which the state leaves. */
void contact_release(const Contact *contact, const Thresholds *thresholds);

#endif
