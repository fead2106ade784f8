        MVI  A,7        ; track 7 || Spur 7
        OUT  DATA
        MVI  A,SEEK
        CALL execute
