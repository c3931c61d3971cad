// Tells Python that this page can draw widgets.
export default { render: ({ model }) => model.send("drawn") };
