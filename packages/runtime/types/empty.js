// The modules beside this one are only types. It lets a plain `import` of them work too.
export {};
