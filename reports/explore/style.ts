/** What the interactive page adds to the style of the report. */
export const exploreStyle = `
[hidden],section:not(.busy) .cancel{display:none!important}
nav{gap:0 1.5rem;margin:.5rem 0 1rem;border-bottom:1px solid var(--rule);font-size:1rem}
nav a{padding:.4rem 0;text-decoration:none;border-bottom:3px solid transparent}
nav [aria-current]{color:var(--ink);font-weight:600;border-color:var(--blue)}
nav .report{margin-left:auto}
section>h2{margin:0 0 .25rem}
section>h2+p{max-width:none;margin-bottom:.5rem}
footer pre{white-space:pre-wrap}

input,select,textarea,button,.button{font:inherit;color:inherit;accent-color:var(--blue);max-width:100%}
[type=text],select,textarea,button,.button,.drop{min-height:2.375rem;padding:.375rem .65rem;border:1px solid var(--grey);border-radius:6px;background:var(--paper)}
button,.button{background:var(--panel);cursor:pointer}
.button{display:inline-block;margin-top:.75rem;text-decoration:none}
[type=submit]{background:var(--blue);border-color:var(--blue);color:var(--paper);font-weight:600}
:focus-visible,.drop:focus-within{outline:2px solid var(--blue);outline-offset:2px}
::placeholder{color:var(--grey);opacity:.8}
[aria-invalid=true]{border-color:var(--red);box-shadow:0 0 0 1px var(--red);outline-color:var(--red)}
textarea,pre{font-family:ui-monospace,SFMono-Regular,Menlo,Consolas,Liberation Mono,monospace}
textarea{display:block;width:100%;resize:vertical;field-sizing:content}
pre{margin:.4rem 0;font-size:.8125rem;overflow-x:auto}
label{display:block;max-width:100%}
label>span{display:block;color:var(--grey);font-size:.875rem}
.row{display:flex;flex-wrap:wrap;align-items:end;gap:.5rem .75rem;margin:.6rem 0}
.row.top{align-items:start}
.row>.grow{flex:1 1 7rem}
[type=range]{display:block;width:100%;height:2.375rem;margin:0}
.drop{position:relative;border-style:dashed;color:var(--blue);text-align:center}
.drop input{position:absolute;inset:0;width:100%;opacity:0;cursor:pointer}
.dragging .drop,.drop:hover{border-style:solid;background:var(--panel)}

[data-slot=status]{min-height:2.7rem;padding:.6rem .9rem;margin:.75rem 0;border-radius:6px;background:var(--panel);scroll-margin:5rem}
[data-slot=status] p{margin:0}
[data-slot=status] .verdict{margin-right:.25rem}
.busy [data-slot=status]:not(:has(*)){color:var(--grey)}
.error{color:var(--red)}
[data-slot=result] h3{margin-top:1.25rem}
.command{box-decoration-break:clone}

#constant-view>.formula{margin:0}
#constant-view .columns{row-gap:.9rem}
#constant-view :is([data-slot=status],[data-slot=result]){grid-column:1/-1;margin:0}
#constant-status{min-height:5.7rem}
[name=c]{field-sizing:content;min-width:6rem}

#prove-view figure{margin-top:.5rem}
.typeset{overflow:auto hidden}
.typeset .formula{margin:0;padding:.25rem 0;column-gap:.5em;overflow:visible;contain:none}
.typeset .formula+.formula{color:var(--grey)}
#prove-view .drop{padding:1rem}
.examples{margin:.25rem 0 1rem;padding-left:1.1rem;font-size:.9375rem;line-height:1.75}

form:not(:has([value=harmonic]:checked)) label:has([name=beta]){display:none}
.reading summary,.step summary{font-size:.875rem;padding:.15rem 0}
fieldset.row{border:0;padding:0;margin:1rem 0}
fieldset label{padding:.35rem .75rem;border:1px solid var(--rule);border-radius:6px;cursor:pointer}
fieldset label:has(:checked){border-color:var(--blue);background:var(--panel)}
#rounding-status{min-height:4.2rem}
#rounding-view.busy [data-slot=plots]{opacity:.4}
#rounding-view:not(:has(.step)) fieldset{display:none}
#rounding-view [data-slot=result]{margin-top:1.5rem}
.step{display:none}
${[1, 2, 3, 4].map((n) => `section:has([name=step][value="${n}"]:checked) .step:nth-child(${n})`).join()}{display:grid}
.step th{white-space:nowrap}
.step .facts{margin-bottom:.5rem}
.slots{display:flex;flex-wrap:wrap;gap:.35rem;padding:0;margin:.75rem 0;list-style:none;font-size:.875rem}
.slots li{padding:.1rem .55rem;border:1px solid var(--rule);border-radius:5px}
.bar{display:inline-block;height:.75rem;margin-right:.5rem;border-radius:2px;background:var(--tone)}

@media (min-width:52.01rem){
#prove-view>.columns{grid-template-rows:auto 1fr;row-gap:.75rem}
.answer{grid-row:span 2;padding-top:.55rem}
}
@media (max-width:52rem){
header .aside{font-size:.75rem}
nav{column-gap:.9rem;font-size:.875rem}
section>h2{font-size:1.125rem}
section>h2+p{font-size:.875rem}
#constant-view .grow{flex-basis:100%}
#constant-view button{flex:1 0 25%}
#constant-view label:not(.grow){flex:1 0 40%}
#constant-view label>*{width:100%}
[data-slot=margin]{order:-1}
#prove-view>.columns{row-gap:.25rem}
.answer{margin-bottom:1rem}
[data-slot=result] .facts{display:block}
[data-slot=result] dt{margin-top:.6rem;font-size:.8125rem}
fieldset label{flex:1 1 40%}
}`;
