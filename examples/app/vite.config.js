export default {
  // The library is linked from the checkout, which has a zod of its own.
  resolve: { dedupe: ["zod"] },
  preview: { headers: { "Content-Security-Policy": "default-src 'self'; img-src 'self' data:" } },
};
