/** What the interactive page adds to the style of the report. */
export const exploreStyle = `
[hidden],section:not(.busy) .cancel{display:none!important}
nav{gap:.25rem 1.5rem;margin:.75rem 0 1rem;border-bottom:1px solid var(--rule);font-size:1rem}
nav a{padding:.4rem 0;text-decoration:none;border-bottom:3px solid transparent}
nav [aria-current]{color:var(--ink);font-weight:600;border-color:var(--blue)}
nav .report{margin-left:auto}
section>h2{margin:0 0 .25rem}
section>h2+p{max-width:none;margin-bottom:.5rem}
input,select,textarea,button,.button{font:inherit;color:inherit;accent-color:var(--blue);max-width:100%}
[type=text],select,textarea,button,.button,::file-selector-button{padding:.35rem .65rem;border:1px solid var(--grey);border-radius:6px;background:var(--paper)}
button,.button,::file-selector-button{font:inherit;color:var(--ink);background:var(--panel);cursor:pointer}
.button{display:inline-block;margin:.6rem 0;text-decoration:none}
[type=submit]{background:var(--blue);border-color:var(--blue);color:var(--paper);font-weight:600}
:focus-visible{outline:2px solid var(--blue);outline-offset:2px}
textarea,pre{font-family:ui-monospace,SFMono-Regular,Menlo,Consolas,Liberation Mono,monospace}
textarea{width:100%;resize:vertical;field-sizing:content;min-height:2.4rem}
pre{margin:.4rem 0;font-size:.8125rem;overflow-x:auto}
label{display:block;max-width:100%}
label>span{display:block;color:var(--grey);font-size:.875rem}
.row{display:flex;flex-wrap:wrap;align-items:end;gap:.5rem .75rem;margin:.6rem 0}
.row>.grow{flex:1 1 9rem}
[type=range]{width:100%;height:2rem;margin:0;vertical-align:bottom}
.drop{padding:.6rem .8rem;margin:.75rem 0;border:1px dashed var(--grey);border-radius:6px}
[data-slot=status]{min-height:2.7rem;padding:.6rem .9rem;margin:.75rem 0;border-radius:6px;background:var(--panel)}
.error{color:var(--red)}
#rounding-view.busy [data-slot=plots]{opacity:.4}
#prove-view :is(figure,h3){margin-top:.5rem}
@media (min-width:52.01rem){#prove-view>.columns{grid-template-rows:auto 1fr;row-gap:.5rem}.answer{grid-row:span 2}}
.examples{padding-left:1.1rem;font-size:.9375rem;line-height:1.7}
fieldset.row{border:0;padding:0;margin:1rem 0}
fieldset label{padding:.35rem .75rem;border:1px solid var(--rule);border-radius:6px;cursor:pointer}
fieldset label:has(:checked){border-color:var(--blue);background:var(--panel)}
.step{display:none}
${[1, 2, 3, 4].map((n) => `section:has([name=step][value="${n}"]:checked) .step:nth-child(${n})`).join()}{display:grid}
.slots{display:flex;flex-wrap:wrap;gap:.35rem;padding:0;margin:.75rem 0;list-style:none;font-size:.875rem}
.slots li{padding:.1rem .55rem;border:1px solid var(--rule);border-radius:5px}
[data-slot=result]{margin-top:1rem}
footer pre{white-space:pre-wrap}`;
