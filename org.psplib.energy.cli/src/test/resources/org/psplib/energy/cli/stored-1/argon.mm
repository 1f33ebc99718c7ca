************************************************************************
file with basedata            : argon
initial value random generator: 0
************************************************************************
projects                      :  1
jobs (incl. supersource/sink ):  3
horizon                       :  2
RESOURCES
  - renewable                 :  0   R
  - nonrenewable              :  0   N
  - doubly constrained        :  1   D
************************************************************************
PROJECT INFORMATION:
pronr.  #jobs rel.date duedate tardcost  MPM-Time
    1      1      0        2        0        2
************************************************************************
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          1           2
   2        1          1           3
   3        1          0        
************************************************************************
REQUESTS/DURATIONS:
jobnr. mode duration  D 1
------------------------------------------------------------------------
  1      1     0       0
  2      1     2       1
  3      1     0       0
************************************************************************
RESOURCEAVAILABILITIES:
  D 1
    4
************************************************************************
DETAILS:
resource D 1                  :  "gas"
activity 2                    :  "weld"
activity 2 mode 1             :  "standard"
************************************************************************
