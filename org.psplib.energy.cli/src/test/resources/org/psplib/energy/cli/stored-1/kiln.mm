************************************************************************
file with basedata            : kiln
initial value random generator: 0
************************************************************************
projects                      :  1
jobs (incl. supersource/sink ):  5
horizon                       :  11
RESOURCES
  - renewable                 :  1   R
  - nonrenewable              :  2   N
  - doubly constrained        :  0   D
************************************************************************
PROJECT INFORMATION:
pronr.  #jobs rel.date duedate tardcost  MPM-Time
    1      3      0        5        0        5
************************************************************************
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        2          1           4
   3        1          1           4
   4        3          1           5
   5        1          0        
************************************************************************
REQUESTS/DURATIONS:
jobnr. mode duration  R 1  N 1  N 2
------------------------------------------------------------------------
  1      1     0       0    0    0
  2      1     3       2    4    2
         2     1       2    6    5
  3      1     2       1    0    1
  4      1     6       0    2    6
         2     4       0    2    8
         3     3       0    2   10
  5      1     0       0    0    0
************************************************************************
RESOURCEAVAILABILITIES:
  R 1  N 1  N 2
    2    9   16
************************************************************************
ENERGY:
energy column                 :  N 2
LB0min                        :  5
emin                          :  9
************************************************************************
DETAILS:
title                         :  "Firing <day> & \"night\""
resource R 1                  :  "crew"
resource N 1                  :  "clay"
activity 2                    :  "shape" "=SUM(A1)"
activity 2 mode 1             :  "wheel"
activity 2 mode 2             :  "press"
activity 3                    :  "mix"
activity 3 mode 1             :  "standard"
activity 4                    :  "fire"
activity 4 mode 1             :  "80%"
activity 4 mode 2             :  "100%"
activity 4 mode 3             :  "120%"
************************************************************************
