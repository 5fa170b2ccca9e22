/** The rows of a form that the person has removed. Django sends them back with their errors. */
export const removedRows = "[data-removed] *";

/** How Django, Rails, Laravel and Bootstrap mark a field that the server refused, or its message. */
export const errorMarks =
  ":is([aria-invalid=true],.is-invalid,.field_with_errors,.errorlist:not(.nonfield,.nonform,[hidden]):has(li))" +
  ":not([data-removed] *)";

/** Marks a form, or a panel, whose errors the person has been shown, so that a cached copy keeps what they chose since. */
export const errorsShown = "data-errors-shown";
