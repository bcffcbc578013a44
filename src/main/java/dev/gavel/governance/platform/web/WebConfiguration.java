package dev.gavel.governance.platform.web;

import static java.util.Objects.requireNonNull;

import dev.gavel.engine.BadInput;
import dev.gavel.governance.platform.Actor;
import dev.gavel.governance.platform.Paging;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.ResourceUrlEncodingFilter;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new Access());
        registry.addInterceptor(new RenderQueue());
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new Argument(Actor.class, request -> requireNonNull(request.getAttribute(Access.ACTOR, 0))));
        resolvers.add(new Argument(
                Paging.class,
                request -> new Paging(number(request, "page", 1), number(request, "size", Paging.USUAL_SIZE))));
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(new Download.Converter());
    }

    @Bean
    FilterRegistrationBean<ShallowEtagHeaderFilter> assetTags() {
        var registration = new FilterRegistrationBean<>(new ShallowEtagHeaderFilter());
        registration.addUrlPatterns("/css/*", "/js/*", "/webjars/*", "/favicon.svg");
        return registration;
    }

    /** Spring would look for every link of a page in every jar, in case it names an asset with a version. None does. */
    @Bean
    FilterRegistrationBean<ResourceUrlEncodingFilter> noAssetLinks() {
        var registration = new FilterRegistrationBean<>(new ResourceUrlEncodingFilter());
        registration.setEnabled(false);
        return registration;
    }

    private static int number(NativeWebRequest request, String name, int usual) {
        String text = request.getParameter(name);
        try {
            return text == null || text.isBlank() ? usual : Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new BadInput(name + " is \"" + text + "\", but must be a whole number.");
        }
    }

    private record Argument(Class<?> type, Function<NativeWebRequest, Object> reader)
            implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == type;
        }

        @Override
        public Object resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer container,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return reader.apply(request);
        }
    }
}
