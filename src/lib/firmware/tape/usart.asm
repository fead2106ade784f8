; The cassette card's 8251.

USART_DATA      EQU     0FEH
USART_CONTROL   EQU     0FFH            ; reads as the status

USART_TX_READY  EQU     01H
USART_RX_READY  EQU     02H

USART_RESET     EQU     40H
USART_MODE      EQU     0CFH            ; 8 bits, no parity, 2 stop bits, clock / 64
USART_ENABLE    EQU     25H             ; transmitter, receiver and RTS

; Changes: A
usart_initialise:
        XRA     A                       ; after three zeros it expects a command, whatever it expected before
        OUT     USART_CONTROL
        OUT     USART_CONTROL
        OUT     USART_CONTROL
        MVI     A,USART_RESET
        OUT     USART_CONTROL
        MVI     A,USART_MODE
        OUT     USART_CONTROL
        MVI     A,USART_ENABLE
        OUT     USART_CONTROL
        RET

; Out:     A = character
usart_receive:
        IN      USART_CONTROL
        ANI     USART_RX_READY
        JZ      usart_receive
        IN      USART_DATA
        RET

; In:      A = character
usart_send:
        PUSH    PSW
.wait:  IN      USART_CONTROL
        ANI     USART_TX_READY
        JZ      .wait
        POP     PSW
        OUT     USART_DATA
        RET
