% Makes LilyPond print the notes of each score in place of engraving it. mutopia.py reads the lines.
\version "2.24.0"

#(define (quarters moment) (exact->inexact (* 4 (ly:moment-main moment))))

#(define (mark-name event)
   (or (ly:event-property event 'articulation-type #f) (car (ly:event-property event 'class))))

#(define (note-lister context)
   (let* ((notes '())
          (marks '())
          (add-mark (lambda (event) (set! marks (cons event marks)))))
     (make-performer
      (listeners
       ((note-event performer event) (set! notes (cons event notes)))
       ((tie-event performer event) (add-mark event))
       ((arpeggio-event performer event) (add-mark event))
       ((articulation-event performer event) (add-mark event)))
      ((process-music performer)
       (for-each
        (lambda (note)
          (let ((now (ly:context-current-moment context))
                (time (ly:context-property context 'timeSignatureFraction)))
            (format #t "note ~a ~a ~a ~a ~a ~a ~a ~a ~a ~a\n"
                    (quarters now)
                    (quarters (ly:event-property note 'length))
                    (+ 60 (ly:pitch-semitones (ly:event-property note 'pitch)))
                    (object-address (ly:context-find context 'Staff))
                    (quarters (ly:context-property context 'measurePosition))
                    (car time)
                    (cdr time)
                    (quarters (ly:context-property context 'tempoWholesPerMinute))
                    (if (zero? (ly:moment-grace now)) "plain" "grace")
                    (map mark-name (append marks (ly:event-property note 'articulations))))))
        notes)
       (set! notes '())
       (set! marks '())))))

\midi { \context { \Voice \consists #note-lister } }

#(define (written-out music)
   (if (memq (ly:music-property music 'name) '(TremoloRepeatedMusic PercentRepeatedMusic))
       (unfold-repeats '() music)
       music))

#(define (list-notes score)
   (let ((own (find (lambda (output) (eq? 'midi (ly:output-def-lookup output 'output-def-kind)))
                    (ly:score-output-defs score))))
     (format #t "score ~a ~a\n" (if own "played" "printed") (ly:parser-lookup 'input-file-name))
     (if (ly:music? (ly:score-music score))
         (ly:run-translator (music-map written-out (ly:score-music score)) (or own $defaultmidi)))
     (force-output)))

#(define toplevel-score-handler list-notes)
#(define (book-score-handler book score) (list-notes score))
#(define bookpart-score-handler book-score-handler)
#(define (toplevel-book-handler book) #f)
